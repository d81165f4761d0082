import { and, asc, eq, sql, type SQL } from 'drizzle-orm'
import { fetchPage, type Page, type PageRequest } from '@/db/paging'
import { parties } from '@/db/schema/organizations'
import { followedCustomers } from '@/db/schema/reports'
import type { Context } from '@/lib/context'
import { toEastern, type IsoDate } from '@/lib/core/dates'
import { sumCents } from '@/lib/core/money'
import { cleanText } from '@/lib/core/text'
import type { Actor } from '@/lib/identity/actor'
import { choosePeriod, type Period } from '@/lib/reports/period'
import { sumOf } from '@/lib/reports/totals'
import { findRepresentative, type Representative } from './find-representative'
import { invoiceStandings, STANDINGS, type Parts, type Standing } from './invoice-standings'

/** Whose customers, by default the actor's. Every member can see every invoice, so any may ask for any. */
export type ReportRequest = { memberId?: string } & Partial<Period>

export interface PaidAndNotPaid {
  member: Representative
  period: Period
  today: IsoDate
  total: Parts
  /** All that the member follows, by name. `creditCents` is their unused credit memos, and is negative. */
  customers: (Parts & { id: string; name: string; creditCents: number })[]
}

export interface ReportedInvoice extends Parts {
  id: string
  customerId: string
  customerName: string
  number: string
  invoiceDate: IsoDate
  dueDate: IsoDate
  amountCents: number
}

function eachPart<Value>(valueOf: (key: Standing['key']) => Value): Record<Standing['key'], Value> {
  return Object.fromEntries(STANDINGS.map(({ key }) => [key, valueOf(key)])) as Record<Standing['key'], Value>
}

const partColumn = (key: Standing['key']): SQL => sql`standing.${sql.identifier(key)}`

/** What a sales representative's customers have paid, and what they have not. */
export async function reportPaidAndNotPaid(
  context: Context,
  actor: Actor,
  request: ReportRequest = {},
): Promise<PaidAndNotPaid> {
  const sellerId = actor.organizationId
  const today = toEastern(context.clock.now()).date
  const period = choosePeriod(request, today)
  const member = await findRepresentative(context, actor, request.memberId)
  const customers = await context.db
    .select({
      id: parties.id,
      name: parties.name,
      ...eachPart((key) => sumOf(partColumn(key))),
      creditCents: sql`(select coalesce(sum(open_cents), 0) from invoices
        where seller_id = ${sellerId} and buyer_id = ${parties.id} and open_cents < 0 and cancelled_at is null)`.mapWith(
        Number,
      ),
    })
    .from(followedCustomers)
    .innerJoin(parties, eq(parties.id, followedCustomers.buyerId))
    .leftJoin(
      sql`${invoiceStandings(sellerId, member.id, period, today)} standing`,
      sql`standing.buyer_id = ${parties.id}`,
    )
    .where(and(eq(followedCustomers.sellerId, sellerId), eq(followedCustomers.userId, member.id)))
    .groupBy(parties.id)
    .orderBy(asc(parties.name), asc(parties.id))
  return {
    member,
    period,
    today,
    customers,
    total: eachPart((key) => sumCents(customers, (customer) => customer[key])),
  }
}

/** The invoices behind that report, by customer and then by due date. */
export async function listReportedInvoices(
  context: Context,
  actor: Actor,
  request: ReportRequest & PageRequest = {},
): Promise<Page<ReportedInvoice>> {
  const today = toEastern(context.clock.now()).date
  const member = await findRepresentative(context, actor, request.memberId)
  const standings = invoiceStandings(actor.organizationId, member.id, choosePeriod(request, today), today)
  const order = sql`${parties.name}, ${parties.id}, standing.due_date, standing.id`
  const isAfter = (id: string): SQL => sql`(${order}) > (
    select buyer.name, buyer.id, last.due_date, last.id from invoices last join parties buyer on buyer.id = last.buyer_id
    where last.id = ${cleanText(id)} and last.seller_id = ${actor.organizationId})`
  return fetchPage<ReportedInvoice>(
    request,
    (invoice) => invoice.id,
    (limit) =>
      context.db
        .select({
          id: sql<string>`standing.id`,
          customerId: parties.id,
          customerName: parties.name,
          number: sql<string>`standing.number`,
          invoiceDate: sql<IsoDate>`standing.invoice_date::text`,
          dueDate: sql<IsoDate>`standing.due_date::text`,
          amountCents: sql`standing.amount_cents`.mapWith(Number),
          ...eachPart((key) => partColumn(key).mapWith(Number)),
        })
        .from(parties)
        .innerJoin(sql`${standings} standing`, sql`standing.buyer_id = ${parties.id}`)
        .where(request.after ? isAfter(request.after) : undefined)
        .orderBy(order)
        .limit(limit),
  )
}
