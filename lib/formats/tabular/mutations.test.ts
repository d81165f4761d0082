import fc from 'fast-check'
import { expect, test } from 'vitest'
import { decimalFromCents, formatCents } from '@/lib/core/money'
import { isError } from '@/lib/core/problems'
import { read, SAMPLE_CSV, SAMPLE_ROWS } from '@/test/spreadsheets/read'
import { workbook, workbookParts, zip } from '@/test/workbook'

const RUNS = { seed: 4, numRuns: 120 }
const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('",;\n\r.-0<>')))
const edits = fc.array(fc.record({ at: fc.nat(), cut: fc.nat(3), put: fc.array(byte, { maxLength: 3 }) }), {
  minLength: 1,
  maxLength: 3,
})

function mutate(file, changes) {
  return changes.reduce((bytes, { at, cut, put }) => {
    const start = at % bytes.length
    return Buffer.concat([bytes.subarray(0, start), Buffer.from(put), bytes.subarray(start + cut)])
  }, Buffer.from(file))
}

test('a changed CSV that keeps its total is refused, or still pays that total', async () => {
  const file = `${SAMPLE_CSV}Total,,14680.10\n`
  await fc.assert(
    fc.asyncProperty(edits, async (changes) => {
      const mutated = mutate(file, changes)
      const { cents, problems } = await read(mutated)
      if (problems().some(isError) || !mutated.includes('\nTotal,,14680.10\n')) return
      expect(cents.reduce((sum, each) => sum + each)).toBe(1468010)
    }),
    RUNS,
  )
})

test('a workbook with changed bytes is refused, or reads the same', async () => {
  const file = workbook({ rows: SAMPLE_ROWS })
  const { payments } = await read(file)
  await fc.assert(
    fc.asyncProperty(fc.nat(file.length - 1), fc.nat(255), async (at, value) => {
      const reading = await read(Buffer.from(file).fill(value, at, at + 1))
      if (!reading.problems().some(isError)) expect(reading.payments).toEqual(payments)
    }),
    RUNS,
  )
})

test('changed XML gives rows or an error, and never a crash', async () => {
  const parts = workbookParts([{ rows: SAMPLE_ROWS, merges: ['A2:A3'] }])
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...Object.keys(parts)), edits, async (path, changes) => {
      const { cents, problems } = await read(
        zip({ ...parts, [path]: mutate(parts[path], changes).toString() }),
      )
      expect(cents.length > 0 || problems().some(isError)).toBe(true)
      expect(cents.every(Number.isSafeInteger)).toBe(true)
    }),
    RUNS,
  )
})

test('any amount survives its spellings, and the float that a workbook stores', async () => {
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: -9_999_999_999, max: 9_999_999_999 }), async (cents) => {
      const head = ['Payee', 'Invoice', 'Amount']
      const spellings = [
        decimalFromCents(cents),
        formatCents(cents).replace(/^-(.*)/, '($1)'),
        { value: (cents / 100).toPrecision(17) },
      ]
      const file = workbook({ rows: [head, ...spellings.map((cell) => ['Fen', 'A', cell])] })
      expect((await read(file)).cents).toEqual([cents, cents, cents])
    }),
    RUNS,
  )
})
