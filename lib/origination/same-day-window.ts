import { isBankingDay } from '@/lib/core/banking-calendar'
import { toEastern, type EasternTime } from '@/lib/core/dates'
import type { CutoffDates } from './cutoff'

/** The first window from this minute on. One that shares its minute with an ordinary cutoff is not yet missed. */
export function windowAhead(at: Date, windows: readonly EasternTime[]): CutoffDates['sameDay'] {
  const { date, time } = toEastern(at)
  const window = windows.find((window) => window >= time)
  return window && isBankingDay(date) ? { date, window } : undefined
}

/** By convention a Same Day batch says `SD` and the time of the Federal Reserve's settlement that it is meant for. */
export function sameDayMark(window: EasternTime): string {
  if (window <= '10:30') return 'SD1300'
  return window <= '14:45' ? 'SD1700' : 'SD1800'
}
