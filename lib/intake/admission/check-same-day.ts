import { isBankingDay } from '@/lib/core/banking-calendar'
import { formatDate, formatTime, toEastern } from '@/lib/core/dates'
import { formatCents } from '@/lib/core/money'
import type { PaymentOrder } from '@/lib/core/payment-order'
import { errorAt, type Problem } from '@/lib/core/problems'
import { sameDayDate, sameDayLimitCents } from '@/lib/core/same-day'
import { makesEntry } from './check-terms'
import { noticeDaysFor } from './mechanism-for'
import type { Relationship } from './relationships'

/** Why no payment under this agreement can go Same Day now, if none can. */
export function whyNoSameDay(
  { origination }: Relationship,
  noticeDays: number | null,
  now: Date,
): string | undefined {
  if (noticeDays !== null) return 'The buyer must get notice of this debit, and time to stop it.'
  const windows = origination?.sameDayWindows ?? []
  const lastWindow = windows.at(-1)
  if (!lastWindow) return 'The originating bank does not offer Same Day ACH.'
  if (sameDayDate(now, windows)) return undefined
  return isBankingDay(toEastern(now).date)
    ? `The originating bank's last Same Day window closed at ${formatTime(lastWindow)}.`
    : 'Banks are closed today.'
}

/** A request for Same Day ACH is met or refused, never quietly turned into something slower. */
export function checkSameDay(order: PaymentOrder, relationship: Relationship, now: Date): Problem[] {
  if (!order.sameDay) return []
  const refuse = (code: string, cause: string): Problem[] => [
    errorAt('sameDay', code, `${cause} Submit it without Same Day.`),
  ]
  const today = toEastern(now).date
  const limitCents = sameDayLimitCents(today)

  if (!makesEntry(order, relationship)) return refuse('same_day_unavailable', 'This moves no money.')
  const cause = whyNoSameDay(relationship, noticeDaysFor(order, relationship), now)
  if (cause) return refuse('same_day_unavailable', cause)
  if (order.date && order.date > today)
    return refuse('same_day_later_date', `Same Day means today, and this is dated ${formatDate(order.date)}.`)
  if (order.amountCents > limitCents)
    return refuse(
      'same_day_over_limit',
      `Same Day ACH carries at most ${formatCents(limitCents)} in one payment.`,
    )
  return []
}
