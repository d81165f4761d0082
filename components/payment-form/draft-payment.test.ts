import { expect, test } from 'vitest'
import { errorAt, warningAt } from '@/lib/core/problems'
import { newLine } from './draft-lines'
import { checkDraft } from './draft-payment'
import { placeProblems } from './place-problems'

const deductions = [
  { amount: '', reason: '' },
  { amount: '30', reason: 'Wrong price' },
  { amount: '5', reason: 'Wet boxes' },
]
const lines = [
  newLine(),
  { ...newLine({ invoice: ' A-1 ', gross: '1,000', discount: '20' }), deductions },
  newLine({ invoice: 'CM-7', gross: '(12.00)' }),
  { ...newLine(), deductions },
]
const draft = {
  partner: { name: 'Quill' },
  reference: ' ',
  date: '',
  memo: '',
  isOnAccount: false,
  amount: '75',
  lines,
}

test('the grid becomes remittance lines that add up to the amount', () => {
  const { payment } = checkDraft(draft)
  const adjustments = [
    { amountCents: -3000, reason: '01' },
    { amountCents: -500, reason: 'CS', memo: 'Wet boxes' },
  ]
  expect(payment).toMatchObject({ amountCents: 89_800, reference: undefined, date: undefined })
  expect(payment.lines).toMatchObject([
    {
      kind: 'item',
      invoice: 'A-1',
      grossCents: 100_000,
      discountCents: 2000,
      adjustments,
      paidCents: 94_500,
    },
    { kind: 'item', qualifier: 'CM', invoice: 'CM-7', paidCents: -1200 },
    { kind: 'adjustment', paidCents: -3000, adjustments: [adjustments[0]] },
    { kind: 'adjustment', paidCents: -500, adjustments: [adjustments[1]] },
  ])
})

test('an amount on account sends none of the lines left in the grid', () => {
  expect(checkDraft({ ...draft, isOnAccount: true }).payment).toMatchObject({ amountCents: 7500, lines: [] })
})

test.each([
  [
    { partner: undefined, reference: 'R'.repeat(31), date: '0027-01-01' },
    ['counterparty', 'reference', 'date'],
  ],
  [{ lines: [newLine()] }, ['lines']],
  [{ lines: [...lines, newLine({ invoice: 'B', gross: 'ten' })] }, ['lines']],
  [{ isOnAccount: true, amount: '-1' }, ['amountCents']],
])('every faulty field is named at once (%#)', (change, fields) => {
  expect(Object.keys(checkDraft({ ...draft, ...change }).errors)).toEqual(fields)
})

test('a refusal finds the cells that were typed, past blank rows and blank deductions', () => {
  const problems = [
    'lines.0.adjustments.1.reason',
    'lines.1.invoice',
    'lines.3.adjustments.0.amountCents',
    'amountCents',
    'reference',
    'body',
  ].map((location) => errorAt(location, 'invalid_field', location))
  const placed = placeProblems(
    [...problems, warningAt('date', 'date_moved', 'Moved.')],
    checkDraft(draft).payment.origins,
  )
  expect(
    lines.map(({ key }) => placed.cells.get(key)?.map(({ deduction, column }) => [deduction, column])),
  ).toEqual([undefined, [[2, 'reason']], [[0, 'invoice']], [[2, 'deduction']]])
  expect(placed.fields).toEqual({ lines: 'amountCents', reference: 'reference' })
  expect(placed.general).toEqual(['body'])
})
