import fc from 'fast-check'
import { expect, test } from 'vitest'
import { describeTerms, discountEarnedCents, discountSteps, dueDateOf, readTerms } from './payment-terms'

test.each([
  ['Net 30', 'Net 30'],
  ['N30', 'Net 30'],
  ['45', 'Net 45'],
  ['30 days net', 'Net 30'],
  ['due in 15 days.', 'Net 15'],
  ['Due upon receipt', 'Due on receipt'],
  ['2/10, n/30', '2% in 10 days, net 30'],
  ['2%10NET30', '2% in 10 days, net 30'],
  ['2/10/N30', '2% in 10 days, net 30'],
  ['1.5% if paid within 15 days; net 45', '1.5% in 15 days, net 45'],
  ['1/20 2/10 net 30', '2% in 10 days, 1% in 20 days, net 30'],
  ['2/10 net 30 +3', '2% in 10 days, net 30, plus 3 extra days'],
  ['net 30 plus 1 day float', 'Net 30, plus 1 extra day'],
])('%s is read', (text, meaning) => {
  expect(describeTerms(readTerms(text))).toBe(meaning)
})

test.each([
  '',
  '2/10',
  'net 30 EOM',
  '2/10 prox net 30',
  'net 3000',
  'net 30.5',
  'net 400',
  '2/40 net 30',
  '1/10 2/20 net 30',
  '0/10 net 30',
  '2.125/10 net 30',
  '100/10 net 30',
  'net 30 +31',
])('“%s” is refused rather than guessed at', (text) => {
  expect(readTerms(text)).toBeUndefined()
})

test('what is described reads back the same', () => {
  const rung = fc.record({ days: fc.nat(60), basisPoints: fc.integer({ min: 1, max: 9999 }) })
  fc.assert(
    fc.property(fc.option(rung), fc.nat(300), fc.nat(30), (one, more, extraDays) => {
      const terms = { netDays: (one?.days ?? 0) + more, discounts: one ? [{ ...one }] : [], extraDays }
      expect(readTerms(describeTerms(terms))).toEqual(terms)
    }),
    { seed: 5 },
  )
})

test('extra days move every deadline, and one on a closed day runs to the next banking day', () => {
  const terms = readTerms('2/10 1/20 net 30 +2')
  const invoice = { amountCents: 100_000, invoiceDate: '2027-05-17', terms }
  // May 29 is a Saturday, and the 31st is Memorial Day.
  expect(discountSteps(invoice).map(({ lastDate }) => lastDate)).toEqual(['2027-06-01', '2027-06-08'])
  expect(dueDateOf(terms, '2027-05-17')).toBe('2027-06-18')
  const earned = ['06-01', '06-02', '06-08', '06-09'].map((day) =>
    discountEarnedCents(invoice, `2027-${day}`),
  )
  expect(earned).toEqual([2000, 1000, 1000, 0])
})

test('a discount is rounded to the nearest cent, half up, and a credit memo earns none', () => {
  const earned = (amountCents, text = '2/10 net 30') =>
    discountEarnedCents({ amountCents, invoiceDate: '2027-03-01', terms: readTerms(text) }, '2027-03-02')
  expect([earned(1224), earned(1225), earned(-5000), earned(5000, 'net 30')]).toEqual([24, 25, 0, 0])
})
