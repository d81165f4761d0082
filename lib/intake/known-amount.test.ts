import { expect, test } from 'vitest'
import { isAmountKnown } from './known-amount'
import { readWithBadRows } from './sheets/bad-rows'
import { orderFromRows } from './sheets/sheet-orders'

test.each([
  ['12.00,2027-03-04', true],
  ['0,2027-03-04', true],
  ['12.00,someday', true],
  ['twelve,2027-03-04', false],
  [',2027-03-04', false],
  ['#REF!,2027-03-04', false],
  ['33.333,2027-03-04', false],
])('a good row and one with %s make a known amount: %s', async (cells, isKnown) => {
  const file = `Payee,Invoice,Amount,Pay Date\nFen,A-1,10.00,2027-03-04\nFen,A-2,${cells}\n`
  const reading = await readWithBadRows(() => [Buffer.from(file)], {})
  const rows = []
  for await (const batch of reading.batches) rows.push(...batch)
  expect(rows).toHaveLength(2)
  expect(isAmountKnown(orderFromRows(rows))).toBe(isKnown)
})
