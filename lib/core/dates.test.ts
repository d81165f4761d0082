import { describe, expect, it } from 'vitest'
import {
  addDays,
  daysBetween,
  formatDate,
  formatInstant,
  formatTime,
  fromEastern,
  isIsoDate,
  toEastern,
  weekdayOf,
} from './dates'

describe('days', () => {
  it('accepts only days that exist', () => {
    expect(['2028-02-29', '2000-02-29', '2027-12-31'].filter(isIsoDate)).toHaveLength(3)
    expect(
      [
        '2027-02-29',
        '2100-02-29',
        '2027-04-31',
        '2027-13-01',
        '2027-3-9',
        '0027-03-09',
        '2027-03-09T00:00',
        '',
      ].filter(isIsoDate),
    ).toEqual([])
  })

  it('counts whole days across leap days, years and clock changes', () => {
    expect(addDays('2028-02-28', 2)).toBe('2028-03-01')
    expect(addDays('2027-01-01', -1)).toBe('2026-12-31')
    expect(daysBetween('2027-03-13', '2027-03-15')).toBe(2)
    expect(daysBetween('2027-11-08', '2027-11-06')).toBe(-2)
    expect(weekdayOf('2027-03-14')).toBe(0)
  })
})

describe('Eastern time', () => {
  it.each([
    ['2027-01-01T04:59:00Z', '2026-12-31', '23:59'],
    ['2027-01-01T05:00:00Z', '2027-01-01', '00:00'],
    ['2027-03-14T06:59:00Z', '2027-03-14', '01:59'],
    ['2027-03-14T07:00:00Z', '2027-03-14', '03:00'],
    ['2027-07-01T20:00:00Z', '2027-07-01', '16:00'],
    ['2027-11-07T05:30:00Z', '2027-11-07', '01:30'],
    ['2027-11-07T07:00:00Z', '2027-11-07', '02:00'],
  ])('%s is %s %s, both ways', (instant, date, time) => {
    expect(toEastern(new Date(instant))).toEqual({ date, time })
    expect(fromEastern(date, time)).toEqual(new Date(instant))
  })

  it('shows the repeated hour twice, and runs on through the skipped one', () => {
    expect(toEastern(new Date('2027-11-07T06:30:00Z')).time).toBe('01:30')
    expect(toEastern(fromEastern('2027-03-14', '02:30')).time).toBe('03:30')
  })
})

it('formats for people', () => {
  expect(formatDate('2027-03-01')).toBe('Mar 1, 2027')
  expect(['00:05', '12:00', '16:30'].map(formatTime)).toEqual(['12:05 AM ET', '12:00 PM ET', '4:30 PM ET'])
  expect(formatInstant(new Date('2027-03-02T03:00:00Z'))).toBe('Mar 1, 2027, 10:00 PM ET')
})
