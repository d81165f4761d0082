import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { decimalFromCents, formatCents, parseDecimalCents, parseTypedCents } from './money'

describe('parseDecimalCents', () => {
  test.each([
    ['970', 97_000],
    ['-.5', -50],
    ['+3.', 300],
    ['12.500', 1250],
    ['0019.99', 1999],
    ['1.15', 115],
    ['-0.00', 0],
  ])('reads %s', (text, cents) => expect(parseDecimalCents(text)).toBe(cents))

  test.each(['', '.', '-', '1.005', '1e3', '1,000', ' 1', '0x10', '90071992547409.92'])(
    'refuses "%s"',
    (text) => expect(parseDecimalCents(text)).toBeUndefined(),
  )
})

describe('parseTypedCents', () => {
  test.each([
    ['$1,234.56', 123_456],
    [' $ 12 ', 1200],
    ['(12.00)', -1200],
    ['($1,000)', -100_000],
    ['-$5', -500],
    ['$-5', -500],
    ['\u22125.25', -525],
  ])('reads %s', (text, cents) => expect(parseTypedCents(text)).toBe(cents))

  test.each([
    '',
    '$',
    '1,23',
    '0,125',
    '1.234,56',
    '12,34.00',
    '(12',
    '12)',
    '(-12)',
    '--1',
    '1 000',
    '€5',
    '2%',
  ])('does not guess at "%s"', (text) => expect(parseTypedCents(text)).toBeUndefined())
})

test('amounts are written for files and for people', () => {
  expect([5, -123_450].map(decimalFromCents)).toEqual(['0.05', '-1234.50'])
  expect([0, -5, 100_000].map(formatCents)).toEqual(['$0.00', '-$0.05', '$1,000.00'])
  expect(formatCents(900_719_925_474_099_301n)).toBe('$9,007,199,254,740,993.01')
  expect(() => decimalFromCents(0.5)).toThrow(RangeError)
})

test('every amount reads back as it was written', () => {
  const property = fc.property(fc.maxSafeInteger(), (cents) => {
    expect(parseDecimalCents(decimalFromCents(cents))).toBe(cents)
    expect(parseTypedCents(formatCents(cents))).toBe(cents)
  })
  fc.assert(property, { seed: 820 })
})
