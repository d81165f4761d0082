import { addBankingDays, bankingDayOnOrAfter, isBankingDay, processingDay } from '@/lib/core/banking-calendar'
import { fromEastern, toEastern, type EasternTime, type IsoDate } from '@/lib/core/dates'
import { LAST_SAME_DAY_DEADLINE } from '@/lib/core/same-day'

/** In the order in which they run: a window has a deadline to meet. */
export const RUN_KINDS = ['same_day', 'next_day'] as const
export type RunKind = (typeof RUN_KINDS)[number]

/** A bank's times, ascending, and how far each list has been run. Its row in `banks` is one of these. */
export interface Schedule {
  cutoffs: readonly EasternTime[]
  cutoffsRunUntil: Date | null
  sameDayWindows: readonly EasternTime[]
  windowsRunUntil: Date | null
}

export interface Run {
  /** When it is, or was, meant to run. */
  at: Date
  processingDay: IsoDate
}

export const SCHEDULE_FIELDS = {
  next_day: { times: 'cutoffs', runUntil: 'cutoffsRunUntil' },
  same_day: { times: 'sameDayWindows', runUntil: 'windowsRunUntil' },
} as const

/** The worker looks once a minute, so a window set at the Fed's own deadline runs just after it. */
const WINDOW_GRACE_MS = 5 * 60_000

/** The latest of these times to have come on a banking day. */
function lastPassed(times: readonly EasternTime[], now: Date): Run | undefined {
  const { date, time } = toEastern(now)
  const passedToday = isBankingDay(date) ? times.findLast((each) => each <= time) : undefined
  if (passedToday) return { at: fromEastern(date, passedToday), processingDay: date }
  const last = times.at(-1)
  if (!last) return undefined
  return { at: fromEastern(addBankingDays(date, -1), last), processingDay: bankingDayOnOrAfter(date) }
}

function canSettleToday(window: Date, now: Date): boolean {
  const { date, time } = toEastern(now)
  if (toEastern(window).date !== date) return false
  return time < LAST_SAME_DAY_DEADLINE || now.getTime() - window.getTime() < WINDOW_GRACE_MS
}

/**
 * The run whose time has come and which has not been made. Any number of missed ones are one. It belongs
 * to its own day until that day ends, and then counts from the day on which it runs. A window that can no
 * longer settle on its own day is dropped.
 */
export function owedRun(schedule: Schedule, kind: RunKind, now: Date): Run | undefined {
  const fields = SCHEDULE_FIELDS[kind]
  const runUntil = schedule[fields.runUntil]
  const run = lastPassed(schedule[fields.times], now)
  if (!run || !runUntil || run.at <= runUntil) return undefined
  return kind === 'next_day' || canSettleToday(run.at, now) ? run : undefined
}

/** The run that the worker will make next, from `fromDay` on. One that is owed has an `at` in the past. */
export function nextRun(
  schedule: Schedule,
  kind: RunKind,
  now: Date,
  fromDay: IsoDate = '',
): Run | undefined {
  const owed = owedRun(schedule, kind, now)
  if (owed && owed.processingDay >= fromDay) return owed
  const times = schedule[SCHEDULE_FIELDS[kind].times]
  const openDay = processingDay(now, times)
  const day = fromDay > openDay ? bankingDayOnOrAfter(fromDay) : openDay
  const at = times.map((time) => fromEastern(day, time)).find((instant) => instant > now)
  return at && { at, processingDay: day }
}

/**
 * How far a list counts as run once its times change. A new time that has already passed today must not
 * fire, and a run that is owed at a time that stays must not be lost.
 */
export function runUntilAfterChange(
  schedule: Schedule,
  kind: RunKind,
  newTimes: readonly EasternTime[],
  now: Date,
): Date | null {
  const { times, runUntil } = SCHEDULE_FIELDS[kind]
  const kept = { ...schedule, [times]: schedule[times].filter((time) => newTimes.includes(time)) }
  return owedRun(kept, kind, now) ? schedule[runUntil] : now
}
