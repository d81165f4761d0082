import { describe, expect, it } from 'vitest'
import {
  addBankingDays,
  bankingDayOnOrAfter,
  earliestDate,
  holidayOn,
  isBankingDay,
  processingDay,
} from './banking-calendar'
import { addDays, weekdayOf } from './dates'

describe('the Federal Reserve calendar', () => {
  it.each([
    [2026, '01-01 01-19 02-16 05-25 06-19 09-07 10-12 11-11 11-26 12-25'],
    [2027, '01-01 01-18 02-15 05-31 07-05 09-06 10-11 11-11 11-25'],
    [2028, '01-17 02-21 05-29 06-19 07-04 09-04 10-09 11-23 12-25'],
  ])('closes exactly these weekdays in %i', (year, closed) => {
    const days = Array.from({ length: 366 }, (_, index) => addDays(`${year}-01-01`, index))
    const weekdays = days.filter((day) => day.startsWith(String(year)) && weekdayOf(day) % 6 !== 0)
    expect(weekdays.filter((day) => !isBankingDay(day)).map((day) => day.slice(5))).toEqual(closed.split(' '))
  })

  it.each(['2026-07-03', '2027-06-18', '2027-12-24', '2027-12-31', '2028-11-10'])(
    'is open on %s, the Friday before a Saturday holiday',
    (friday) => {
      expect(holidayOn(addDays(friday, 1))).toBeDefined()
      expect(isBankingDay(friday)).toBe(true)
    },
  )

  it('moves a Sunday holiday to the Monday', () => {
    expect(holidayOn('2027-07-05')).toBe('Independence Day')
  })

  it('counts banking days in both directions', () => {
    expect(addBankingDays('2027-07-02', 1)).toBe('2027-07-06')
    expect(addBankingDays('2027-07-06', -2)).toBe('2027-07-01')
    expect(addBankingDays('2027-07-03', 0)).toBe('2027-07-03')
    expect(['2027-07-02', '2027-07-03'].map(bankingDayOnOrAfter)).toEqual(['2027-07-02', '2027-07-06'])
  })
})

it.each([
  ['before the last cutoff', '2027-03-09T20:59:59Z', ['10:00', '16:00'], '2027-03-09', '2027-03-10'],
  ['at the last cutoff', '2027-03-09T21:00:00Z', ['10:00', '16:00'], '2027-03-10', '2027-03-11'],
  ['late, with no timed cutoff', '2027-03-10T04:59:00Z', [], '2027-03-09', '2027-03-10'],
  ['on a Saturday', '2027-03-13T15:00:00Z', ['16:00'], '2027-03-15', '2027-03-16'],
  [
    'at 20:30 UTC before the clocks go forward',
    '2027-03-12T20:30:00Z',
    ['16:00'],
    '2027-03-12',
    '2027-03-15',
  ],
  ['at 20:30 UTC after they do', '2027-03-15T20:30:00Z', ['16:00'], '2027-03-16', '2027-03-17'],
  ['at 20:30 UTC after they go back', '2027-11-08T20:30:00Z', ['16:00'], '2027-11-08', '2027-11-09'],
  ['on the eve of Thanksgiving', '2027-11-24T15:00:00Z', [], '2027-11-24', '2027-11-26'],
])('finds the processing day and the earliest date %s', (_, instant, cutoffs, processing, earliest) => {
  expect(processingDay(new Date(instant), cutoffs)).toBe(processing)
  expect(earliestDate(new Date(instant), cutoffs)).toBe(earliest)
})
