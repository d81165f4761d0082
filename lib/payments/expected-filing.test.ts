import { expect, it } from 'vitest'
import { fromEastern } from '@/lib/core/dates'
import { expectedFiling } from './expected-filing'

const CUTOFFS = ['10:00', '16:00']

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
  expect(expectedFiling(effectiveDate, CUTOFFS, fromEastern('2027-03-09', time))).toEqual(expected)
})

it('names no time for a bank that files on request', () => {
  expect(expectedFiling('2027-03-01', [], fromEastern('2027-03-09', '23:00'))).toEqual({ date: '2027-03-09' })
})
