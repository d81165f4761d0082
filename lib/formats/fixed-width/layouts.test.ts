import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { readBatch } from '@/test/fixed-width'
import { LAYOUTS, widthOf, type Field } from './layouts'

const PAGE = readFileSync('docs/fixed-width.md', 'utf8')
const blockOf = (language: string) => PAGE.split(`\`\`\`${language}\n`)[1].split('```')[0]

function pictureOf(field: Field) {
  if (field.kind === 'amount') return `S9(${widthOf(field) - 3})V99 SIGN LEADING SEPARATE`
  return `${field.kind === 'date' || field.kind === 'count' ? '9' : 'X'}(${widthOf(field)})`
}

test('the copybook in the docs is the layout', () => {
  const copybook = blockOf('cobol')
  const expected = LAYOUTS.flatMap(({ type, name, fields }) => [
    `01 RBX-${name.toUpperCase()}`,
    ...Object.values(fields).map(
      (field) => `05 ${type}-${field.name.toUpperCase().replaceAll(' ', '-')} PIC ${pictureOf(field)}`,
    ),
  ])
  const statements = copybook.split('.').map((text) =>
    text
      .replace(/\s+/g, ' ')
      .replace(/ VALUE .*/, '')
      .trim(),
  )
  expect(statements).toEqual([...expected, ''])
  expect(copybook.split('\n').filter((line) => line !== '' && !/^ {7}.{1,65}$/.test(line))).toEqual([])
})

test('the tables in the docs give every field its positions', () => {
  const rows = Array.from(
    PAGE.matchAll(/^\| (\d+(?:-\d+)?) +\| ([^|]+?) +\|/gm),
    ([, span, name]) => `${span} ${name}`,
  )
  const fields = LAYOUTS.flatMap((layout) => Object.values(layout.fields))
  expect(rows).toEqual(fields.map(({ from, to, name }) => `${from === to ? from : `${from}-${to}`} ${name}`))
})

test('the example in the docs is sound', async () => {
  expect(await readBatch([Buffer.from(blockOf('text'))])).toMatchObject({
    payments: [{ amountCents: 15_350 }],
    problems: [],
  })
})
