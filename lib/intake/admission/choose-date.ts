import { bankingDayOnOrAfter, holidayOn } from '@/lib/core/banking-calendar'
import { daysBetween, formatDate, type IsoDate } from '@/lib/core/dates'
import { LIMITS } from '@/lib/core/limits'
import type { PaymentOrder } from '@/lib/core/payment-order'
import { errorAt, warningAt, type Problem } from '@/lib/core/problems'
import { placeOf } from './place-of'

export interface DateWindow {
  today: IsoDate
  /** The earliest date, with any notice days added. */
  earliest: IsoDate
}

/** A past or closed date moves forward, with a warning. */
export function chooseDate(
  order: PaymentOrder,
  { today, earliest }: DateWindow,
): { effectiveDate: IsoDate; problems: Problem[] } {
  const asked = order.date
  if (!asked) return { effectiveDate: earliest, problems: [] }
  const effectiveDate = asked < earliest ? earliest : bankingDayOnOrAfter(asked)

  if (daysBetween(today, asked) > LIMITS.warehouseDays) {
    const message = `${formatDate(asked)} is more than ${LIMITS.warehouseDays} days ahead. Check the year, or send the payment nearer its date.`
    return { effectiveDate, problems: [errorAt(placeOf(order, 'date'), 'date_too_far', message)] }
  }
  if (effectiveDate === asked) return { effectiveDate, problems: [] }

  const cause =
    asked < earliest
      ? `${formatDate(asked)} ${asked < today ? 'has passed' : 'is too soon'}`
      : `Banks are closed on ${formatDate(asked)} (${holidayOn(asked) ?? 'a weekend'})`
  const message = `${cause}, so the money moves on ${formatDate(effectiveDate)}.`
  return { effectiveDate, problems: [warningAt(placeOf(order, 'date'), 'date_moved', message)] }
}
