import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { isBankingDay } from '@/lib/core/banking-calendar'
import { fromEastern, toEastern } from '@/lib/core/dates'
import { collectBy, isStale } from './collect-by'
import { nextRun, owedRun, RUN_KINDS, runUntilAfterChange } from './schedule'

const at = (text) => fromEastern(...(text.split(' ') as [string, string]))

function ranUntil(instant, times = {}) {
  const until = typeof instant === 'string' ? at(instant) : instant
  return {
    cutoffs: ['10:00', '16:00'],
    sameDayWindows: ['09:30', '16:45'],
    cutoffsRunUntil: until,
    windowsRunUntil: until,
    ...times,
  }
}

describe('an owed cutoff', () => {
  it.each([
    ['is none a minute early', '2027-03-09 10:00', '2027-03-09 15:59', undefined],
    ['comes on the minute', '2027-03-09 10:00', '2027-03-09 16:00', '2027-03-09'],
    ['is none once run', '2027-03-09 16:00', '2027-03-09 16:01', undefined],
    ['keeps its own day all evening', '2027-03-09 10:00', '2027-03-09 23:59', '2027-03-09'],
    ['counts from the later day after that', '2027-03-09 10:00', '2027-03-10 00:00', '2027-03-10'],
    ['counts from Monday if caught up on Saturday', '2027-03-12 10:00', '2027-03-13 12:00', '2027-03-15'],
    ['is one after a week down', '2027-03-02 10:00', '2027-03-09 17:00', '2027-03-09'],
    ['is none at the weekend', '2027-03-12 16:00', '2027-03-14 17:00', undefined],
    ['is none on a holiday', '2027-05-28 16:00', '2027-05-31 17:00', undefined],
    ['is none on the Monday after a Sunday holiday', '2027-07-02 16:00', '2027-07-05 17:00', undefined],
  ])('%s', (_, until, now, day) => {
    expect(owedRun(ranUntil(until), 'next_day', at(now))?.processingDay).toBe(day)
  })

  it.each(['2026-07-03', '2027-06-18', '2027-12-24', '2027-12-31', '2028-11-10'])(
    'comes on %s, before a Saturday holiday',
    (day) => {
      expect(owedRun(ranUntil(`${day} 10:00`), 'next_day', at(`${day} 16:00`))?.processingDay).toBe(day)
    },
  )
})

it.each([
  ['runs late while the Fed is open', '2027-03-09 08:00', '2027-03-09 16:44', '2027-03-09'],
  [
    'runs a moment after the last deadline if set to it',
    '2027-03-09 09:30',
    '2027-03-09 16:46',
    '2027-03-09',
  ],
  ['is dropped once the Fed has closed', '2027-03-09 08:00', '2027-03-09 16:50', undefined],
  ['is dropped on a later day', '2027-03-09 08:00', '2027-03-10 09:00', undefined],
])('a window %s', (_, until, now, day) => {
  expect(owedRun(ranUntil(until), 'same_day', at(now))?.processingDay).toBe(day)
})

it.each([
  ['2027-03-09T14:00:00Z', '2027-03-09T15:00:00Z'],
  ['2027-03-09T15:00:00Z', '2027-03-09T21:00:00Z'],
  ['2027-03-12T21:00:00Z', '2027-03-15T14:00:00Z'],
  ['2027-03-13T17:00:00Z', '2027-03-15T14:00:00Z'],
  ['2027-11-05T20:00:00Z', '2027-11-08T15:00:00Z'],
])('after %s comes %s, whatever the clocks did', (now, next) => {
  expect(nextRun(ranUntil(new Date(now)), 'next_day', new Date(now))?.at).toEqual(new Date(next))
})

it('has no run for a bank that makes files on request', () => {
  expect(
    nextRun(ranUntil('2027-03-01 09:00', { cutoffs: [] }), 'next_day', at('2027-03-09 09:00')),
  ).toBeUndefined()
})

it('does not fire a new time backwards, nor lose a run that is owed', () => {
  const now = at('2027-03-09 16:01')
  const times = ['10:00', '12:00', '16:00']
  expect(
    runUntilAfterChange(ranUntil('2027-03-09 10:00', { cutoffs: ['10:00'] }), 'next_day', times, now),
  ).toEqual(now)
  expect(runUntilAfterChange(ranUntil('2027-03-09 10:00'), 'next_day', times, now)).toEqual(
    at('2027-03-09 10:00'),
  )
  expect(runUntilAfterChange(ranUntil('2027-03-09 10:00'), 'next_day', ['12:00'], now)).toEqual(now)
})

it('owes a run exactly when it said that it would, on a banking day', () => {
  const time = fc
    .integer({ min: 0, max: 16 * 60 + 45 })
    .map((minutes) => new Date(minutes * 60_000).toISOString().slice(11, 16))
  const instant = fc.date({ min: new Date('2026-01-01'), max: new Date('2029-01-01'), noInvalidDate: true })
  fc.assert(
    fc.property(
      fc.uniqueArray(time, { minLength: 1, maxLength: 4 }),
      instant,
      fc.constantFrom(...RUN_KINDS),
      (times, now, kind) => {
        const schedule = ranUntil(now, { cutoffs: times.toSorted(), sameDayWindows: times.toSorted() })
        const next = nextRun(schedule, kind, now)
        expect(isBankingDay(next.processingDay)).toBe(true)
        expect(times).toContain(toEastern(next.at).time)
        expect(owedRun(schedule, kind, new Date(next.at.getTime() - 1))).toBeUndefined()
        expect(owedRun(schedule, kind, next.at)).toEqual(next)
      },
    ),
    { seed: 3, numRuns: 300 },
  )
})

it.each([
  ['two hours', '2027-03-09 16:00', '2027-03-10', '2027-03-09 18:00'],
  ['half an hour if Same Day', '2027-03-09 14:00', '2027-03-09', '2027-03-09 14:30'],
  ['until its processing day if made ahead', '2027-03-13 12:00', '2027-03-16', '2027-03-15 11:00'],
])('a file may wait %s', (_, made, effectiveDate, deadline) => {
  expect(collectBy(at(made), effectiveDate)).toEqual(at(deadline))
})

it('calls a file stale from its effective date, but not a Same Day file on its own day', () => {
  expect(isStale(at('2027-03-09 16:00'), '2027-03-10', at('2027-03-09 23:59'))).toBe(false)
  expect(isStale(at('2027-03-09 16:00'), '2027-03-10', at('2027-03-10 00:00'))).toBe(true)
  expect(isStale(at('2027-03-09 10:00'), '2027-03-09', at('2027-03-09 11:00'))).toBe(false)
})
