import { expect, test } from 'vitest'
import { readTerms } from '@/lib/core/payment-terms'
import { offersOn } from '@/lib/payables/payable'
import { setCell } from './draft-lines'
import { describeTicked, followDate, tickedLine } from './ticked-lines'
import { workOutLine } from './work-out-line'

const partner = { partyId: 'org_mill', earliestDate: '2027-03-10' }
const balance = {
  amountCents: 100_000,
  openCents: 100_000,
  underWayCents: 0,
  invoiceDate: '2027-03-02',
  terms: readTerms('2/10 1/20 net 30'),
}
const offers = offersOn(balance, { earliestDate: partner.earliestDate, cutoffs: [], noticeDays: 0 })
const invoice = { ...balance, number: 'M-1', dueDate: '2027-04-01', partner: { id: 'org_mill' }, offers }
const start = followDate({ partner, date: '', lines: [tickedLine(invoice)] })

function type(column, text, date = '') {
  return followDate({ ...start, date, lines: setCell(start.lines, { line: 0, deduction: 0, column }, text) })
    .lines[0]
}

test.each([
  ['', '20.00'],
  ['2027-03-01', '20.00'],
  ['2027-03-12', '20.00'],
  ['2027-03-13', '10.00'],
  ['2027-03-23', ''],
])('the discount follows the date “%s”', (date, discount) => {
  expect(followDate({ ...start, date }).lines[0].discount).toBe(discount)
})

test('a typed discount stays, and the line says how much of it is not earned', () => {
  const line = type('discount', '25', '2027-03-15')
  expect(line.discount).toBe('25')
  expect(describeTicked(line, 2500)).toContain('$15.00 of this discount is not earned')
})

test('a discount does not pass to another invoice or another partner', () => {
  expect(type('invoice', 'M-2').discount).toBe('')
  expect(followDate({ ...start, partner: { ...partner, partyId: 'org_dairy' } }).lines[0].discount).toBe('')
})

test('a short payment asks for its reason, whichever way it is typed', () => {
  expect(workOutLine(type('deduction', '40')).problems).toMatchObject([{ column: 'reason' }])
  expect(workOutLine(type('gross', '960')).problems[0].message).toContain('enter $40.00 under Deduction')
})
