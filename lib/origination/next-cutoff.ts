import { processingDay } from '@/lib/core/banking-calendar'
import { fromEastern, toEastern, type EasternTime } from '@/lib/core/dates'

/** A bank's next timed cutoff. Undefined for one that makes files on request only. */
export function nextCutoff(now: Date, cutoffs: readonly EasternTime[]): Date | undefined {
  const day = processingDay(now, cutoffs)
  const { date, time } = toEastern(now)
  const next = cutoffs.find((cutoff) => day > date || cutoff > time)
  return next === undefined ? undefined : fromEastern(day, next)
}
