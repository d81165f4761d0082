import { eq, sql, type SQL } from 'drizzle-orm'
import { allPages } from '@/db/paging'
import { invoices } from '@/db/schema/invoices'
import { parties } from '@/db/schema/organizations'
import type { Context } from '@/lib/context'
import { addDays, toEastern } from '@/lib/core/dates'
import { otherSide } from '@/lib/core/mechanisms'
import { sumCents } from '@/lib/core/money'
import type { Side } from '@/lib/core/payment-order'
import type { Actor } from '@/lib/identity/actor'
import { underWayCents } from '@/lib/receivables/under-way'
import { DUE_SOON_DAYS, listPayables, openInvoicesOf } from './list-payables'
import type { Payable } from './payable'

const LAPSING_SHOWN = 4

export interface Figure {
  count: number
  cents: number
}

export interface PayablesSummary {
  /** Those with anything open, by name. */
  partners: { id: string; name: string }[]
  /** These two leave out invoices with a payment under way. */
  overdue: Figure
  /** Overdue ones included. */
  dueSoon: Figure
  underWay: Figure
  /** Its cents are the discounts themselves. */
  lapsing: Figure & { soonest: Payable[] }
}

async function findLapsing(context: Context, actor: Actor, side: Side): Promise<PayablesSummary['lapsing']> {
  const lapsing: PayablesSummary['lapsing'] = { count: 0, cents: 0, soonest: [] }
  for await (const rows of allPages((page) =>
    listPayables(context, actor, { side, show: 'lapsing', ...page }),
  )) {
    const offered = rows.filter(({ offers }) => offers.length > 0)
    lapsing.count += offered.length
    lapsing.cents += sumCents(offered, ({ offers }) => offers[0]!.discountCents)
    lapsing.soonest = [...lapsing.soonest, ...offered]
      .sort((a, b) => a.offers[0]!.submitBy.date.localeCompare(b.offers[0]!.submitBy.date))
      .slice(0, LAPSING_SHOWN)
  }
  return lapsing
}

/** What is due, what is under way, and which discounts lapse soon. Undefined if nothing is open. */
export async function summarizePayables(
  context: Context,
  actor: Actor,
  side: Side = 'buyer',
): Promise<PayablesSummary | undefined> {
  const today = toEastern(context.clock.now()).date
  const figure = (cents: SQL, when: SQL): SQL<Figure> =>
    sql`json_build_object('count', count(*) filter (where ${when}), 'cents', coalesce(sum(${cents}) filter (where ${when}), 0))`
  const dueBy = (date: string): SQL<Figure> =>
    figure(sql`owed.open`, sql`owed.open > 0 and owed.under_way = 0 and owed.due <= ${date}`)

  const rows = await context.db
    .select({
      id: parties.id,
      name: parties.name,
      overdue: dueBy(addDays(today, -1)),
      dueSoon: dueBy(addDays(today, DUE_SOON_DAYS)),
      underWay: figure(sql`owed.under_way`, sql`owed.under_way <> 0`),
    })
    .from(parties)
    .innerJoin(
      sql`(select ${invoices[`${otherSide(side)}Id`]} as partner, ${invoices.openCents} as open,
        ${invoices.dueDate} as due, ${underWayCents} as under_way
        from ${invoices} where ${openInvoicesOf(actor, side)} offset 0) owed`,
      eq(parties.id, sql`owed.partner`),
    )
    .groupBy(parties.id)
    .orderBy(sql`lower(${parties.name})`)
  if (rows.length === 0) return undefined

  const total = (key: 'overdue' | 'dueSoon' | 'underWay'): Figure => ({
    count: rows.reduce((count, row) => count + row[key].count, 0),
    cents: sumCents(rows, (row) => row[key].cents),
  })
  return {
    partners: rows.map(({ id, name }) => ({ id, name })),
    overdue: total('overdue'),
    dueSoon: total('dueSoon'),
    underWay: total('underWay'),
    lapsing: await findLapsing(context, actor, side),
  }
}
