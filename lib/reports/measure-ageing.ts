import { and, asc, desc, eq, isNull, ne, sql, type SQL } from 'drizzle-orm'
import { invoices } from '@/db/schema/invoices'
import { parties } from '@/db/schema/organizations'
import type { Context } from '@/lib/context'
import { toEastern } from '@/lib/core/dates'
import { sumCents } from '@/lib/core/money'
import type { Actor } from '@/lib/identity/actor'
import { countWhere, sumOf } from './totals'

/** By days past the due date. */
export const AGES = [
  { key: 'notDueCents', label: 'Not due yet' },
  { key: 'upTo30Cents', label: '1–30 days' },
  { key: 'upTo60Cents', label: '31–60 days' },
  { key: 'upTo90Cents', label: '61–90 days' },
  { key: 'over90Cents', label: 'Over 90 days' },
] as const

const FIGURES = [...AGES.map(({ key }) => key), 'openCents', 'creditCents', 'invoiceCount'] as const

/** `openCents` is the sum of the ages. Unused credit memos, which are negative, stand apart in `creditCents`. */
export type Aged = Record<(typeof FIGURES)[number], number>

export interface Ageing {
  total: Aged
  /** The largest first. */
  customers: (Aged & { id: string; name: string })[]
}

/** What a seller's customers owe today, by how late it is. */
export async function measureAgeing({ db, clock }: Context, actor: Actor): Promise<Ageing> {
  const daysLate = sql`(${toEastern(clock.now()).date}::date - ${invoices.dueDate})`
  const isOwed = sql`${invoices.openCents} > 0`
  const owed = (lateness: SQL): SQL<number> =>
    sumOf(invoices.openCents, sql`${isOwed} and ${daysLate} ${lateness}`)
  const openCents = sumOf(invoices.openCents, isOwed)
  const customers = await db
    .select({
      id: parties.id,
      name: parties.name,
      notDueCents: owed(sql`<= 0`),
      upTo30Cents: owed(sql`between 1 and 30`),
      upTo60Cents: owed(sql`between 31 and 60`),
      upTo90Cents: owed(sql`between 61 and 90`),
      over90Cents: owed(sql`> 90`),
      openCents,
      creditCents: sumOf(invoices.openCents, sql`not ${isOwed}`),
      invoiceCount: countWhere(isOwed),
    })
    .from(invoices)
    .innerJoin(parties, eq(parties.id, invoices.buyerId))
    .where(
      and(
        eq(invoices.sellerId, actor.organizationId),
        ne(invoices.openCents, 0),
        isNull(invoices.cancelledAt),
      ),
    )
    .groupBy(parties.id)
    .orderBy(desc(openCents), asc(parties.name))
  const totals = FIGURES.map((figure) => [figure, sumCents(customers, (customer) => customer[figure])])
  return { total: Object.fromEntries(totals) as Aged, customers }
}
