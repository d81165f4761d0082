import { and, desc, eq, sql } from 'drizzle-orm'
import { z } from 'zod'
import { isOneOf } from '@/db/schema/columns'
import { payments } from '@/db/schema/payments'
import { isAnyOf } from '@/db/sets'
import type { Context } from '@/lib/context'
import { slices } from '@/lib/core/collections'
import { LIMITS } from '@/lib/core/limits'
import { parseInput } from '@/lib/core/parse-input'
import { authorize, type Actor } from '@/lib/identity/actor'
import { withStanding } from './act-on-payments'
import { PERMISSION_FOR } from './available-acts'
import { bulkActField, paymentIdsField, siftPayments } from './bulk-act'
import { joinOutcomes, type BulkOutcome } from './bulk-outcome'
import { paymentsVisibleTo } from './payment-access'
import { filterConditions, paymentFilter, waitsFor } from './payment-filter'

const selection = z.union([
  z.strictObject({ ids: paymentIdsField.max(LIMITS.pageSize) }),
  z.strictObject({ filter: paymentFilter.strict() }),
])
const previewInput = z.object({ act: bulkActField, selection })

export type PaymentSelection = z.input<typeof selection>

export interface BulkPreview extends BulkOutcome {
  /** More payments match than one confirmation takes. */
  hasMore: boolean
}

const DIRECTION_COLUMNS = { outgoing: payments.buyerId, incoming: payments.sellerId }

/** Open ones first, so that doing it again reaches those that the limit left out. */
async function matchingIds(
  { db }: Context,
  actor: Actor,
  filter: z.output<typeof paymentFilter>,
): Promise<string[]> {
  const rows = await db
    .select({ id: payments.id })
    .from(payments)
    .where(
      and(
        paymentsVisibleTo(actor),
        filter.direction && eq(DIRECTION_COLUMNS[filter.direction], actor.organizationId),
        filterConditions(actor, filter),
      ),
    )
    .orderBy(
      sql`(${waitsFor(actor)}) desc`,
      sql`(${isOneOf(payments.status, ['pending', 'scheduled'])}) desc`,
      desc(payments.id),
    )
    .limit(LIMITS.paymentsPerBulkAct + 1)
  return rows.map(({ id }) => id)
}

/**
 * What an act would do to ticked payments, or to all that match a filter. It gives their ids, so that what
 * is then acted on is exactly what was confirmed, and never a payment that came in meanwhile.
 */
export async function previewBulkAct(context: Context, actor: Actor, input: unknown): Promise<BulkPreview> {
  const { act, selection } = parseInput(previewInput, input)
  authorize(actor, PERMISSION_FOR[act])
  const ids = 'ids' in selection ? selection.ids : await matchingIds(context, actor, selection.filter)

  const outcomes: BulkOutcome[] = []
  for (const batch of slices(ids.slice(0, LIMITS.paymentsPerBulkAct), LIMITS.paymentsPerActBatch)) {
    const rows = await context.db
      .select()
      .from(payments)
      .where(and(isAnyOf(payments.id, batch), paymentsVisibleTo(actor)))
      .orderBy(payments.id)
    outcomes.push(siftPayments(actor, act, batch, await withStanding(context, rows)))
  }
  return { ...joinOutcomes(outcomes), hasMore: ids.length > LIMITS.paymentsPerBulkAct }
}
