import { sql, type SQL } from 'drizzle-orm'
import { invoices } from '@/db/schema/invoices'
import type { IsoDate } from '@/lib/core/dates'
import { underWayCents } from '@/lib/receivables/under-way'
import type { Period } from '@/lib/reports/period'

/** The parts that an invoice's amount falls into. They add up to it. */
export const STANDINGS = [
  { key: 'paidCents', label: 'Paid' },
  { key: 'onItsWayCents', label: 'On its way' },
  { key: 'openCents', label: 'Open' },
  { key: 'overdueCents', label: 'Overdue' },
  { key: 'shortPaidCents', label: 'Short-paid' },
  { key: 'disputedCents', label: 'Disputed' },
] as const

export type Standing = (typeof STANDINGS)[number]
export type Parts = Record<Standing['key'], number>

/** An invoice is known by the part of it that most needs a call. */
export function standingOf(parts: Parts): Standing {
  return STANDINGS.findLast(({ key }) => parts[key] > 0) ?? STANDINGS[0]
}

/**
 * A subquery over the invoices of one member's customers, each split into its parts as it stands today. It takes
 * those dated or paid in the period, and older ones that are still open, since a report must not lose the oldest debts.
 */
export function invoiceStandings(
  sellerId: string,
  memberId: string,
  { from, to }: Period,
  today: IsoDate,
): SQL {
  return sql`(
    select invoices.id, invoices.buyer_id, invoices.number, invoices.invoice_date, invoices.due_date, invoices.amount_cents,
      invoices.amount_cents - invoices.open_cents as "paidCents",
      coming.cents as "onItsWayCents",
      case when invoices.due_date >= ${today} then rest.cents else 0 end as "openCents",
      case when invoices.due_date < ${today} then rest.cents else 0 end as "overdueCents",
      held.cents - least(held.cents, deducted.disputed) as "shortPaidCents",
      least(held.cents, deducted.disputed) as "disputedCents"
    from ${invoices}
    join followed_customers followed
      on followed.seller_id = invoices.seller_id and followed.buyer_id = invoices.buyer_id and followed.user_id = ${memberId}
    cross join lateral (select ${underWayCents}::bigint as cents offset 0) coming
    cross join lateral (
      select coalesce(sum(amount_cents - repaid_cents), 0) as cents,
        coalesce(sum(amount_cents - repaid_cents) filter (where status = 'disputed'), 0) as disputed
      from deductions where invoice_id = invoices.id and status in ('open', 'disputed')) deducted
    cross join lateral (select least(deducted.cents, invoices.open_cents - coming.cents) as cents) held
    cross join lateral (select invoices.open_cents - coming.cents - held.cents as cents) rest
    where invoices.seller_id = ${sellerId} and invoices.amount_cents > 0 and invoices.cancelled_at is null
      and invoices.invoice_date <= ${to}
      and (invoices.invoice_date >= ${from} or invoices.open_cents > 0
        or exists (select from postings where invoice_id = invoices.id and posted_on between ${from} and ${to})))`
}
