import { asc, count, desc, eq, sql } from 'drizzle-orm'
import { parties } from '@/db/schema/organizations'
import { payments } from '@/db/schema/payments'
import type { Context } from '@/lib/context'
import { toEastern, type IsoDate } from '@/lib/core/dates'
import { sumCents } from '@/lib/core/money'
import type { Actor } from '@/lib/identity/actor'
import { isIncoming, type IncomingFilter } from './incoming-filter'

const CUSTOMERS_SHOWN = 50

export interface IncomingTotal {
  paymentCount: number
  /** Scheduled, filed or sent: it comes unless someone stops it. */
  expectedCents: number
  /** Pending: it comes only if someone approves or releases it. */
  waitingCents: number
}

export interface IncomingSummary {
  today: IsoDate
  total: IncomingTotal
  days: (IncomingTotal & { date: IsoDate; customerCount: number; firstCustomerName: string })[]
  /** The largest first, and not all of a long list. */
  customers: (IncomingTotal & { id: string; name: string; nextDate: IsoDate })[]
  hasMoreCustomers: boolean
}

const totalColumns = {
  paymentCount: count(),
  expectedCents:
    sql`coalesce(sum(${payments.amountCents}) filter (where ${payments.status} <> 'pending'), 0)`.mapWith(
      Number,
    ),
  waitingCents:
    sql`coalesce(sum(${payments.amountCents}) filter (where ${payments.status} = 'pending'), 0)`.mapWith(
      Number,
    ),
}

/** What a seller has coming in, by day and by customer. */
export async function summarizeIncoming(
  { db, clock }: Context,
  actor: Actor,
  filter: IncomingFilter = {},
): Promise<IncomingSummary> {
  const [days, customers] = await Promise.all([
    db
      .select({
        date: payments.effectiveDate,
        customerCount: sql`count(distinct ${payments.buyerId})`.mapWith(Number),
        firstCustomerName: sql<string>`min(${parties.name})`,
        ...totalColumns,
      })
      .from(payments)
      .innerJoin(parties, eq(parties.id, payments.buyerId))
      .where(isIncoming(actor, filter))
      .groupBy(payments.effectiveDate)
      .orderBy(asc(payments.effectiveDate)),
    db
      .select({
        id: parties.id,
        name: parties.name,
        nextDate: sql<IsoDate>`min(${payments.effectiveDate})::text`,
        ...totalColumns,
      })
      .from(payments)
      .innerJoin(parties, eq(parties.id, payments.buyerId))
      .where(isIncoming(actor, filter))
      .groupBy(parties.id)
      .orderBy(desc(sql`sum(${payments.amountCents})`), asc(parties.name))
      .limit(CUSTOMERS_SHOWN + 1),
  ])
  return {
    today: toEastern(clock.now()).date,
    total: {
      paymentCount: days.reduce((sum, day) => sum + day.paymentCount, 0),
      expectedCents: sumCents(days, (day) => day.expectedCents),
      waitingCents: sumCents(days, (day) => day.waitingCents),
    },
    days,
    customers: customers.slice(0, CUSTOMERS_SHOWN),
    hasMoreCustomers: customers.length > CUSTOMERS_SHOWN,
  }
}
