import { addBankingDays, processingDay } from '@/lib/core/banking-calendar'
import { formatDate, formatTime, toEastern, type EasternTime, type IsoDate } from '@/lib/core/dates'
import { nextRun, type Schedule } from '@/lib/origination/schedule'

export interface ExpectedFiling {
  date: IsoDate
  /** Missing when it can be at any moment of that day: the bank files on request, or its run is overdue. */
  time?: EasternTime
}

/** The first run that would take a payment, which is when the chance to cancel it ends. */
export function expectedFiling(
  { effectiveDate, isSameDay }: { effectiveDate: IsoDate; isSameDay: boolean },
  schedule: Schedule,
  now: Date,
): ExpectedFiling {
  const dayBefore = addBankingDays(effectiveDate, -1)
  const window = isSameDay ? nextRun(schedule, 'same_day', now) : undefined
  const [first] = [
    nextRun(schedule, 'next_day', now, dayBefore),
    window?.processingDay === effectiveDate ? window : undefined,
  ]
    .flatMap((run) => run?.at ?? [])
    .sort((a, b) => a.getTime() - b.getTime())
  if (first) return first > now ? toEastern(first) : { date: toEastern(now).date }
  const openDay = processingDay(now, [])
  return { date: dayBefore > openDay ? dayBefore : openDay }
}

/** Completes `You can stop it …`. */
export function describeStopTime({ date, time }: ExpectedFiling): string {
  return time
    ? `until ${formatDate(date)} at ${formatTime(time)}`
    : `until it is filed, which can be any time from ${formatDate(date)}`
}
