import { expect, it } from 'vitest'
import { writeLineAddenda, writeReferenceAddenda } from './ccd-addenda'

const line = { kind: 'item', qualifier: 'IV', invoice: 'A-1', paidCents: 29221, adjustments: [] }
const deduction = { amountCents: -779, reason: '04' }

it('says a line with its discount and deductions', () => {
  expect(writeLineAddenda(line)).toBe('RMR*IV*A-1**292.21\\')
  expect(writeLineAddenda({ ...line, grossCents: 30600, discountCents: 600, adjustments: [deduction] })).toBe(
    'RMR*IV*A-1**292.21*306.00*6.00\\ADX*-7.79*04\\',
  )
})

it.each([
  { adjustments: Array(5).fill(deduction) },
  { invoice: 'A*1' },
  { invoice: 'Nº1' },
  { invoice: '' },
  { kind: 'adjustment' },
])('will not say %j by halves', (change) => {
  expect(writeLineAddenda({ ...line, ...change })).toBeUndefined()
})

it('keeps delimiters out of a reference', () => {
  expect(writeReferenceAddenda('A*B\\é', '9123456780')).toBe('TRN*1*A?B?e*9123456780\\')
})
