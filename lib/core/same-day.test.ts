import { expect, it } from 'vitest'
import { fromEastern } from './dates'
import { sameDayDate, sameDayLimitCents } from './same-day'

it.each([
  ['2027-03-09', '13:59', '2027-03-09'],
  ['2027-03-09', '14:00', undefined],
  ['2027-03-13', '09:00', undefined],
  ['2027-05-31', '09:00', undefined],
  ['2027-12-24', '09:00', '2027-12-24'],
])('on %s at %s Same Day gives %s', (date, time, expected) => {
  expect(sameDayDate(fromEastern(date, time), ['10:00', '14:00'])).toBe(expected)
})

it('takes the limit of the effective date', () => {
  expect(['2022-03-17', '2022-03-18'].map(sameDayLimitCents)).toEqual([10_000_000, 100_000_000])
})
