import { afterEach, expect, test, vi } from 'vitest'
import { newId, randomCode } from './ids'

afterEach(() => vi.restoreAllMocks())

test('ids are distinct and ascend as text', () => {
  const ids = Array.from({ length: 20_000 }, () => newId('pay'))
  expect(ids[0]).toMatch(/^pay_[0-9a-hjkmnp-tv-z]{22}$/)
  expect([...new Set(ids)].sort()).toEqual(ids)
})

test('ids still ascend when the clock is set back', () => {
  const before = newId('pay')
  vi.spyOn(Date, 'now').mockReturnValue(0)
  expect(newId('pay') > before).toBe(true)
})

test('a random code uses all of its alphabet, which has no letter that is easily misread', () => {
  const code = randomCode(5000)
  expect(code).toMatch(/^[0-9A-HJKMNP-TV-Z]{5000}$/)
  expect(new Set(code).size).toBe(32)
})
