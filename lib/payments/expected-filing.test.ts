import { expect, it } from 'vitest'
import { fromEastern } from '@/lib/core/dates'
import { expectedFiling } from './expected-filing'

function filing(effectiveDate, time, { isSameDay = false, ranUntil = time, ...times } = {}) {
  const runUntil = fromEastern('2027-03-09', ranUntil)
  const schedule = {
    cutoffs: ['10:00', '16:00'],
    sameDayWindows: ['14:00'],
    cutoffsRunUntil: runUntil,
    windowsRunUntil: runUntil,
    ...times,
  }
  return expectedFiling({ effectiveDate, isSameDay }, schedule, fromEastern('2027-03-09', time))
}

it.each([
  [
    'the first cutoff of the banking day before',
    '2027-03-15',
    '12:00',
    { date: '2027-03-12', time: '10:00' },
  ],
  ['a day earlier before a holiday', '2027-06-01', '12:00', { date: '2027-05-28', time: '10:00' }],
  ["today's next cutoff", '2027-03-10', '10:00', { date: '2027-03-09', time: '16:00' }],
  ["tomorrow's first once today's have passed", '2027-03-10', '16:00', { date: '2027-03-10', time: '10:00' }],
])('expects %s', (_, effectiveDate, time, expected) => {
  expect(filing(effectiveDate, time)).toEqual(expected)
})

it('names no time for a bank that files on request', () => {
  expect(filing('2027-03-01', '23:00', { cutoffs: [] })).toEqual({ date: '2027-03-09' })
})

it('promises no time while an overdue cutoff would take it', () => {
  expect(filing('2027-03-10', '10:01', { ranUntil: '09:59' })).toEqual({ date: '2027-03-09' })
  expect(filing('2027-03-11', '10:01', { ranUntil: '09:59' })).toEqual({ date: '2027-03-10', time: '10:00' })
})

it('expects a Same Day payment at the next window, and at the cutoff once that is missed', () => {
  expect(filing('2027-03-09', '11:00', { isSameDay: true })).toEqual({ date: '2027-03-09', time: '14:00' })
  expect(filing('2027-03-09', '15:00', { isSameDay: true })).toEqual({ date: '2027-03-09', time: '16:00' })
})
