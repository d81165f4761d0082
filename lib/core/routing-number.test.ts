import fc from 'fast-check'
import { expect, it } from 'vitest'
import { isRoutingNumber, routingCheckDigit } from './routing-number'

it('computes the check digit with the weights 3, 7 and 1', () => {
  // 3 + 14 + 3 + 12 + 35 + 6 + 21 + 56 = 150
  expect(routingCheckDigit('12345678')).toBe('0')
  expect(routingCheckDigit('01000000')).toBe('3')
  expect(isRoutingNumber('010000003')).toBe(true)
})

it.each(['', '000000000', '12345678', '1234567800', '123456781', ' 12345678', '12345678O', '123456780\n'])(
  'refuses %j',
  (text) => {
    expect(isRoutingNumber(text)).toBe(false)
  },
)

it('catches any one wrong digit', () => {
  const numbers = fc.integer({ min: 1, max: 99_999_999 }).map((value) => String(value).padStart(8, '0'))
  fc.assert(
    fc.property(numbers, fc.nat(8), fc.integer({ min: 1, max: 9 }), (digits, at, step) => {
      const number = digits + routingCheckDigit(digits)
      expect(isRoutingNumber(number)).toBe(true)
      expect(
        isRoutingNumber(number.slice(0, at) + ((Number(number[at]) + step) % 10) + number.slice(at + 1)),
      ).toBe(false)
    }),
    { seed: 1 },
  )
})
