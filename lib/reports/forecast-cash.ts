import { and, eq, gt, isNull, sql } from 'drizzle-orm'
import { invoices } from '@/db/schema/invoices'
import { payments } from '@/db/schema/payments'
import type { Context } from '@/lib/context'
import { addDays, toEastern, type IsoDate } from '@/lib/core/dates'
import type { Actor } from '@/lib/identity/actor'
import { isIncoming } from '@/lib/payments/incoming-filter'
import { underWayCents } from '@/lib/receivables/under-way'
import { sumOf } from './totals'

export const FORECAST_DAYS = 28

export interface Cash {
  /** Payments that come unless someone stops them. */
  expectedCents: number
  /** Payments that come only if someone approves or releases them. */
  waitingCents: number
  /** What is open on invoices, less what those payments will pay, so that nothing counts twice. */
  dueCents: number
}

export interface CashForecast {
  /** Every day from today on, with or without money. A late payment counts as today's. */
  days: (Cash & { date: IsoDate })[]
  later: Cash
  /** Past its due date with no payment under way, so it belongs to no day. */
  overdueCents: number
}

/** The cash that a seller can expect, day by day. */
export async function forecastCash({ db, clock }: Context, actor: Actor): Promise<CashForecast> {
  const today = toEastern(clock.now()).date
  const [yesterday, beyond] = [addDays(today, -1), addDays(today, FORECAST_DAYS)]
  const [paying, owing] = await Promise.all([
    db
      .select({
        date: sql<IsoDate>`least(greatest(${payments.effectiveDate}, ${today}), ${beyond})::text`,
        expectedCents: sumOf(payments.amountCents, sql`${payments.status} <> 'pending'`),
        waitingCents: sumOf(payments.amountCents, sql`${payments.status} = 'pending'`),
      })
      .from(payments)
      .where(isIncoming(actor, {}))
      .groupBy(sql`1`),
    db
      .select({
        date: sql<IsoDate>`least(greatest(${invoices.dueDate}, ${yesterday}), ${beyond})::text`,
        dueCents: sumOf(sql`${invoices.openCents} - ${underWayCents}::bigint`),
      })
      .from(invoices)
      .where(
        and(
          eq(invoices.sellerId, actor.organizationId),
          gt(invoices.openCents, 0),
          isNull(invoices.cancelledAt),
        ),
      )
      .groupBy(sql`1`),
  ])

  function cashOn(date: IsoDate): Cash {
    const { expectedCents = 0, waitingCents = 0 } = paying.find((day) => day.date === date) ?? {}
    return { expectedCents, waitingCents, dueCents: owing.find((day) => day.date === date)?.dueCents ?? 0 }
  }
  const dates = Array.from({ length: FORECAST_DAYS }, (_, ahead) => addDays(today, ahead))
  return {
    days: dates.map((date) => ({ date, ...cashOn(date) })),
    later: cashOn(beyond),
    overdueCents: cashOn(yesterday).dueCents,
  }
}
