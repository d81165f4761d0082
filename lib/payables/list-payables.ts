import { and, eq, isNull, lt, lte, ne, sql, type SQL } from 'drizzle-orm'
import { z } from 'zod'
import { fetchPage, type Page, type PageRequest } from '@/db/paging'
import { invoices } from '@/db/schema/invoices'
import { parties } from '@/db/schema/organizations'
import { deductions } from '@/db/schema/receivables'
import { isAnyOf } from '@/db/sets'
import type { Context } from '@/lib/context'
import { addBankingDays, earliestDate } from '@/lib/core/banking-calendar'
import { addDays, toEastern, type IsoDate } from '@/lib/core/dates'
import { LIMITS } from '@/lib/core/limits'
import { MECHANISMS, otherSide } from '@/lib/core/mechanisms'
import { parseInput } from '@/lib/core/parse-input'
import type { Side } from '@/lib/core/payment-order'
import { cleanText } from '@/lib/core/text'
import { SIDES } from '@/lib/core/vocabulary'
import type { Actor } from '@/lib/identity/actor'
import { noticeDaysFor } from '@/lib/intake/admission/mechanism-for'
import { counterpartyOf, loadRelationships, type Relationship } from '@/lib/intake/admission/relationships'
import { underWayCents } from '@/lib/receivables/under-way'
import { offersOn, type Obstacle, type Payable, type Timing } from './payable'

export const DUE_SOON_DAYS = 7
/** A discount lapses soon if this many banking days are left to submit, or fewer. */
const LAPSING_BANKING_DAYS = 5

const text = z.string().transform(cleanText).optional()

export const payableFilter = z.object({
  /** The actor's own side of the invoices. */
  side: z.enum(SIDES).default('buyer'),
  search: text,
  partner: text,
  show: z.enum(['ready', 'overdue', 'due_soon', 'discount', 'lapsing', 'under_way']).optional(),
  ids: z.array(z.string().transform(cleanText)).max(LIMITS.invoicesTicked).optional(),
  after: text,
})
export type PayableFilter = z.input<typeof payableFilter>

/** An active agreement, as far as this list needs it. */
interface Route extends Timing {
  /** The seller collects, so the buyer may not pay as well. */
  isCollected: boolean
}

/** `disputed` sorts before `open`, and so is the one shown. */
const unsettledDeduction = sql<Payable['deduction']>`(
  select min(d.status) from ${deductions} d where d.invoice_id = ${invoices}.id and d.status in ('open', 'disputed'))`

export function openInvoicesOf({ organizationId }: Actor, side: Side): SQL {
  return and(
    eq(invoices[`${side}Id`], organizationId),
    sql`${invoices.openCents} <> 0`,
    isNull(invoices.cancelledAt),
  )!
}

function routeOf(relationship: Relationship, now: Date): Route {
  const cutoffs = relationship.origination?.cutoffs ?? []
  const noticeDays = noticeDaysFor({}, relationship) ?? 0
  const { senderSide, terms } = relationship
  return {
    cutoffs,
    noticeDays,
    earliestDate: addBankingDays(earliestDate(now, cutoffs), noticeDays),
    isCollected: senderSide === 'buyer' && MECHANISMS[terms.mechanism].startedBy === 'seller',
  }
}

/** A deadline on a closed day runs on, so any deadline after the banking day before the earliest date is in reach. */
function hasDiscount(routes: ReadonlyMap<string, Route>, bankingDaysLeft: number | null): SQL {
  const reach = [...routes]
    .filter(([, { isCollected }]) => !isCollected)
    .map(([id, { earliestDate }]) => [
      id,
      [
        addBankingDays(earliestDate, -1),
        bankingDaysLeft && addBankingDays(earliestDate, bankingDaysLeft - 1),
      ],
    ])
  const window = sql`(${JSON.stringify(Object.fromEntries(reach))}::text::jsonb -> ${parties.id})`
  return sql`${invoices.openCents} = ${invoices.amountCents} and ${invoices.amountCents} > 0 and exists (
    select from jsonb_array_elements(${invoices.terms} -> 'discounts') step
    where ${invoices.invoiceDate} + (step ->> 'days')::int + (${invoices.terms} ->> 'extraDays')::int
      between (${window} ->> 0)::date + 1 and coalesce((${window} ->> 1)::date, 'infinity'))`
}

function showing(
  show: NonNullable<PayableFilter['show']>,
  routes: ReadonlyMap<string, Route>,
  today: IsoDate,
): SQL {
  if (show === 'under_way') return ne(underWayCents, 0)
  const isOwed = sql`${invoices.openCents} > 0`
  const narrower = {
    ready: undefined,
    overdue: and(isOwed, lt(invoices.dueDate, today)),
    due_soon: and(isOwed, lte(invoices.dueDate, addDays(today, DUE_SOON_DAYS))),
    discount: hasDiscount(routes, null),
    lapsing: hasDiscount(routes, LAPSING_BANKING_DAYS),
  }
  return and(narrower[show], eq(underWayCents, 0))!
}

function obstacleTo(underWay: number, route: Route | undefined): Obstacle | null {
  if (underWay !== 0) return 'under_way'
  if (!route) return 'no_agreement'
  return route.isCollected ? 'collected' : null
}

/** Open invoices and credit memos, by partner and then by due date. */
export async function listPayables(
  context: Context,
  actor: Actor,
  query: PayableFilter & PageRequest = {},
): Promise<Page<Payable>> {
  const { side, search, partner, show, ids, after } = parseInput(payableFilter, query)
  const now = context.clock.now()
  const today = toEastern(now).date
  const routes = new Map(
    (await loadRelationships(context, actor.organizationId))
      .filter(({ senderSide, status }) => senderSide === side && status === 'active')
      .map((one) => [counterpartyOf(one).id, routeOf(one, now)]),
  )
  const { id, number, purchaseOrder, amountCents, openCents, invoiceDate, dueDate, terms } = invoices
  const order = sql`lower(${parties.name}), ${parties.id}, ${dueDate}, ${id}`
  const isPartner = eq(parties.id, invoices[`${otherSide(side)}Id`])
  const isOwn = eq(invoices[`${side}Id`], actor.organizationId)

  const { data, next } = await fetchPage<Omit<Payable, 'isOverdue' | 'offers' | 'obstacle'>>(
    query,
    (row) => row.id,
    (rowLimit) =>
      context.db
        .select({
          ...{ id, number, purchaseOrder, amountCents, openCents, invoiceDate, dueDate, terms },
          underWayCents: sql`${underWayCents}`.mapWith(Number),
          deduction: unsettledDeduction,
          partner: { id: parties.id, name: parties.name },
        })
        .from(invoices)
        .innerJoin(parties, isPartner)
        .where(
          and(
            openInvoicesOf(actor, side),
            ids && isAnyOf(id, ids),
            partner ? eq(parties.id, partner) : undefined,
            show && showing(show, routes, today),
            search
              ? sql`strpos(lower(concat_ws(' ', ${number}, ${purchaseOrder}, ${parties.name})), lower(${search})) > 0`
              : undefined,
            after
              ? sql`(${order}) > (select ${order} from ${invoices} join ${parties} on ${isPartner} where ${id} = ${after} and ${isOwn})`
              : undefined,
          ),
        )
        .orderBy(order)
        .limit(rowLimit),
  )

  const payables = data.map((row) => {
    const route = routes.get(row.partner.id)
    return {
      ...row,
      isOverdue: row.openCents > 0 && row.underWayCents === 0 && row.dueDate < today,
      offers: route && !route.isCollected ? offersOn(row, route) : [],
      obstacle: obstacleTo(row.underWayCents, route),
    }
  })
  return { data: payables, next }
}
