import { addBankingDays } from '@/lib/core/banking-calendar'
import { fromEastern, toEastern, type IsoDate } from '@/lib/core/dates'

const MINUTES_TO_COLLECT = { sameDay: 30, nextDay: 120 }
const START_OF_BUSINESS = '09:00'

/** When a file that is still not confirmed raises its alert. One made ahead waits for its processing day. */
export function collectBy(createdAt: Date, effectiveDate: IsoDate): Date {
  const isSameDay = effectiveDate <= toEastern(createdAt).date
  const processingDay = isSameDay ? effectiveDate : addBankingDays(effectiveDate, -1)
  const start = Math.max(createdAt.getTime(), fromEastern(processingDay, START_OF_BUSINESS).getTime())
  return new Date(start + MINUTES_TO_COLLECT[isSameDay ? 'sameDay' : 'nextDay'] * 60_000)
}

/** Sent now, would it settle on another day than it says, or as Same Day ACH that nobody asked for? */
export function isStale(createdAt: Date, effectiveDate: IsoDate, now: Date): boolean {
  const today = toEastern(now).date
  return effectiveDate <= today && toEastern(createdAt).date < today
}
