import { expect, test } from 'vitest'
import { checkBalance } from './check-balance'

const item = (paidCents, more = {}) => ({
  kind: 'item',
  qualifier: 'IV',
  invoice: 'A-1',
  paidCents,
  adjustments: [],
  ...more,
})
const standAlone = (cents) =>
  item(cents, { kind: 'adjustment', adjustments: [{ amountCents: cents, reason: '01' }] })
const check = (amountCents, lines, more = {}) =>
  checkBalance({ intent: 'pay', location: 'row 2', amountCents, lines, ...more })

test('lines that add up, or no lines at all, balance', () => {
  expect(check(700, [item(1000), standAlone(-300)])).toEqual([])
  expect(check(700, [])).toEqual([])
})

test("an adjustment inside a line is already in the line's amount", () => {
  const line = item(700, {
    grossCents: 1000,
    discountCents: 100,
    adjustments: [{ amountCents: -200, reason: '04' }],
  })
  expect(check(700, [line])).toEqual([])
})

test('a cent of difference is an error only when money moves', () => {
  expect(check(1001, [item(1000)])).toEqual([
    {
      severity: 'error',
      code: 'unbalanced',
      location: 'row 2',
      message: expect.stringContaining('$0.01 less'),
    },
  ])
  expect(check(1001, [item(1000)], { intent: 'advise' })).toMatchObject([
    { severity: 'warning', code: 'unbalanced' },
  ])
})

test('says so when the opposite sign would balance, and only then', () => {
  expect(check(700, [item(1000), standAlone(300)])[0].message).toContain('opposite sign')
  expect(check(701, [item(1000), standAlone(300)])[0].message).not.toContain('opposite sign')
})

test('a line whose own figures disagree is a warning at that line', () => {
  const locate = (field) => `line ${field.line}`
  expect(check(1000, [item(100), item(900, { grossCents: 1000 })], { locate })).toMatchObject([
    { severity: 'warning', code: 'line_arithmetic', location: 'line 1' },
  ])
})
