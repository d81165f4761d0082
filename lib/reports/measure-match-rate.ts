import { and, eq, ne, sql } from 'drizzle-orm'
import { receiptLines, receipts } from '@/db/schema/receivables'
import type { Context } from '@/lib/context'
import { toEastern } from '@/lib/core/dates'
import type { Actor } from '@/lib/identity/actor'
import { choosePeriod, isReceiptIn, type Period } from './period'
import { countWhere, sumOf } from './totals'

export interface MatchCounts {
  /** Needed nobody. */
  automatic: number
  /** A person decided. */
  resolved: number
  /** Still an exception, with a suggestion or without. */
  waiting: number
}

export interface MatchRate {
  /** A payment counts as its worst line does. */
  payments: MatchCounts
  lines: MatchCounts
}

/** Rounded down, so that 100% means all. Null when there was nothing to match. */
export function percentAutomatic({ automatic, resolved, waiting }: MatchCounts): number | null {
  const all = automatic + resolved + waiting
  return all === 0 ? null : Math.floor((1000 * automatic) / all) / 10
}

/** How much of a period's remittance found its invoices by itself. A line that names no invoice counts as a miss. */
export async function measureMatchRate(
  { db, clock }: Context,
  actor: Actor,
  input: Partial<Period> = {},
): Promise<MatchRate> {
  const today = toEastern(clock.now()).date
  // A deduction that stands alone has no invoice to find, and would flatter the rate.
  const hasInvoiceToFind = sql`not (${receiptLines.kind} = 'adjustment' and ${receiptLines.state} = 'matched' and ${receiptLines.invoiceId} is null)`
  const each = db
    .select({
      automatic: countWhere(sql`${receiptLines.state} = 'matched'`).as('automatic'),
      resolved: countWhere(sql`${receiptLines.state} = 'resolved'`).as('resolved'),
      waiting: countWhere(sql`${receiptLines.state} in ('suggested', 'unmatched')`).as('waiting'),
    })
    .from(receipts)
    .innerJoin(receiptLines, eq(receiptLines.receiptId, receipts.id))
    .where(
      and(
        eq(receipts.sellerId, actor.organizationId),
        ne(receipts.status, 'void'),
        isReceiptIn(choosePeriod(input, today), today),
        hasInvoiceToFind,
      ),
    )
    .groupBy(receipts.id)
    .as('each_receipt')
  const [rate] = await db
    .select({
      payments: {
        automatic: countWhere(sql`${each.waiting} = 0 and ${each.resolved} = 0`),
        resolved: countWhere(sql`${each.waiting} = 0 and ${each.resolved} > 0`),
        waiting: countWhere(sql`${each.waiting} > 0`),
      },
      lines: {
        automatic: sumOf(each.automatic),
        resolved: sumOf(each.resolved),
        waiting: sumOf(each.waiting),
      },
    })
    .from(each)
  return rate!
}
