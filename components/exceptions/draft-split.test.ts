import { expect, test } from 'vitest'
import { addShare, isOverdrawn, remainingCents, shareProblem, suggestedShares } from './draft-split'

const invoice = (openCents, isSuggested = true) => ({
  id: `inv_${openCents}`,
  number: 'A-1',
  purchaseOrder: null,
  dueDate: '2027-03-09',
  openCents,
  isSuggested,
})

test.each([
  [12_000, [10_000], ['100.00'], 2000],
  [4000, [10_000], ['40.00'], 0],
  [9000, [10_000, -1000], ['-10.00', '100.00'], 0],
  [-500, [-1000], ['-5.00'], 0],
])('a line of %i over %j starts as %j', (paidCents, open, texts, leftCents) => {
  const shares = suggestedShares(paidCents, [...open.map((cents) => invoice(cents)), invoice(77, false)])
  expect(shares.map(({ text }) => text)).toEqual(texts)
  expect(remainingCents(paidCents, shares)).toBe(leftCents)
})

test('ticking past the money overdraws the line', () => {
  const shares = addShare(4000, suggestedShares(4000, [invoice(4000)]), invoice(900))
  expect(isOverdrawn(4000, remainingCents(4000, shares))).toBe(true)
})

test.each([
  [1000, '$10', undefined],
  [1000, '10.01', 'Only $10.00 is open.'],
  [1000, 'ten', 'Type an amount, or untick it.'],
  [-1000, '5', 'A credit memo takes a negative amount.'],
])('with %i open, %s', (openCents, text, problem) => {
  expect(shareProblem({ invoice: invoice(openCents), text })).toBe(problem)
})
