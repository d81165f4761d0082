import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { LIMITS } from './limits'
import { formatCents } from './money'

function inWords(name: string, value: number) {
  if (name.endsWith('Cents')) return formatCents(value)
  if (!name.endsWith('Bytes')) return value.toLocaleString('en-US')
  const [unit, size] = Object.entries({ GiB: 2 ** 30, MiB: 2 ** 20, KiB: 2 ** 10 }).find(
    ([, size]) => value % size === 0,
  )!
  return `${value / size} ${unit}`
}

test('docs/limits.md has a row for each limit, which starts with its figure', () => {
  const rows = readFileSync('docs/limits.md', 'utf8').matchAll(
    /^\|[^|]+\| (\$?[\d,.]*\d(?: [KMG]iB)?).*\| `(\w+)` +\|$/gm,
  )
  expect(Object.fromEntries(Array.from(rows, ([, figure, name]) => [name, figure]))).toEqual(
    Object.fromEntries(Object.entries(LIMITS).map(([name, value]) => [name, inWords(name, value)])),
  )
})
