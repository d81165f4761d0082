import { expect, test } from 'vitest'
import { interchange } from '@/test/x12-fixtures'
import { parseX12 } from './x12-parser'

const read = (...body) => parseX12(interchange([body], { type: '810', group: 'IN' })).documents[0]

test("reads the invoice's own parties and terms, not an item's", () => {
  const { invoice, problems } = read(
    'BIG*20270301*INV-7*20270220*PO-9',
    'REF*IA*V7',
    'N1*BY*TANSY BUYING OFFICE',
    'N1*BT*TANSY BAKERIES*91*C4',
    'N1*ST*DOCK 4*92*D4',
    'N1*RI*OSPREY MILLS',
    'ITD*08*3*1.5**10**30*185',
    'ITD*02*3*****10',
    'ITD*03*****20270415',
    'IT1*1*10*CA*12.345',
    'ITD*01*3*****90',
    'N1*SU*ANOTHER MILL',
    'TDS*12345',
    'CTT*1',
  )
  expect(problems).toEqual([])
  expect(invoice).toMatchObject({
    number: 'INV-7',
    date: '2027-03-01',
    purchaseOrder: 'PO-9',
    purpose: 'original',
    amountCents: 12345,
    buyer: { name: 'TANSY BAKERIES', codes: ['C4'] },
    seller: { name: 'OSPREY MILLS', codes: ['V7'] },
    terms: [
      { discountPercent: '1.5', discountDays: 10, discountCents: 185, dueDate: '2027-03-31' },
      { netDays: 10, dueDate: undefined },
      { dueDate: '2027-04-15' },
    ],
  })
})

test.each([
  ['CR', '500'],
  ['CN', '-500'],
  ['DI', '-500'],
])('kind %s with a total of %s is a credit', (kind, total) => {
  expect(read(`BIG*20270301*CM-1*****${kind}`, `TDS*${total}`).invoice.amountCents).toBe(-500)
})

test.each([
  [['TDS*95.88'], 'invalid_number'],
  [['CTT*0'], 'segment_missing'],
  [[`TDS*${'9'.repeat(16)}`], 'element_too_long'],
])('%j gives no amount, and an error', (rest, code) => {
  const { invoice, problems } = read('BIG*20270301*INV-7', ...rest)
  expect(invoice.amountCents).toBeUndefined()
  expect(problems).toMatchObject([{ severity: 'error', code }])
})
