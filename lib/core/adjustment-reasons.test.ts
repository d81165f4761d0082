import { expect, test } from 'vitest'
import { ADJUSTMENT_REASONS, describeAdjustmentReason, readAdjustmentReason } from './adjustment-reasons'

test('a reason is described in words first, and an unknown code is kept', () => {
  expect(describeAdjustmentReason('01')).toBe('Wrong price (01)')
  expect(describeAdjustmentReason('Q9')).toBe('Other reason (Q9)')
})

test.each([
  ['4', { reason: '04' }],
  [' cm ', { reason: 'CM' }],
  ['freight DEDUCTED', { reason: '54' }],
  ['Two pallets were wet', { reason: 'CS', memo: 'Two pallets were wet' }],
  ['', { reason: 'CS' }],
])('reads "%s"', (text, expected) => expect(readAdjustmentReason(text)).toEqual(expected))

test('every listed reason reads back from its phrase and from its description', () => {
  for (const [reason, phrase] of ADJUSTMENT_REASONS) {
    expect(readAdjustmentReason(phrase)).toEqual({ reason })
    expect(readAdjustmentReason(describeAdjustmentReason(reason))).toEqual({ reason })
  }
})
