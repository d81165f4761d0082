import { addBankingDays, processingDay } from '@/lib/core/banking-calendar'
import { toEastern, type EasternTime, type IsoDate } from '@/lib/core/dates'

export interface ExpectedFiling {
  date: IsoDate
  /** Missing for a bank that makes its files on request. */
  time?: EasternTime
}

/** The first cutoff that would take a payment, which is when the chance to cancel it ends. */
export function expectedFiling(
  effectiveDate: IsoDate,
  cutoffs: readonly EasternTime[],
  now: Date,
): ExpectedFiling {
  const dayBefore = addBankingDays(effectiveDate, -1)
  const nextOpenDay = processingDay(now, cutoffs)
  const date = dayBefore > nextOpenDay ? dayBefore : nextOpenDay
  const today = toEastern(now)
  return { date, time: cutoffs.find((cutoff) => date > today.date || cutoff > today.time) }
}
