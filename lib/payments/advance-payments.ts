import { and, eq, isNull } from 'drizzle-orm'
import { banks } from '@/db/schema/banks'
import type { ActorStamp } from '@/db/schema/events'
import { holds, payments } from '@/db/schema/payments'
import { isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { earliestDate } from '@/lib/core/banking-calendar'
import { groupBy, memoize } from '@/lib/core/collections'
import { HOLD_KINDS } from '@/lib/core/vocabulary'
import { recordEvents } from '@/lib/events/record-events'
import { deliverRemittance } from '@/lib/mailbox/deliver-remittance'
import { paymentEvent, paymentPartyColumns } from './payment-events'

/**
 * Moves locked, pending payments on after some of their holds were cleared: to the next hold, or into the
 * schedule. A date that passed while they waited moves forward.
 */
export async function advancePayments(
  tx: Transaction,
  actor: ActorStamp,
  ids: readonly string[],
): Promise<void> {
  const rows = await tx.db
    .select({ ...paymentPartyColumns, effectiveDate: payments.effectiveDate, cutoffs: banks.cutoffs })
    .from(payments)
    .innerJoin(banks, eq(banks.id, payments.bankId))
    .where(and(isAnyOf(payments.id, ids), eq(payments.status, 'pending')))
  const open = await tx.db
    .select()
    .from(holds)
    .where(and(isAnyOf(holds.paymentId, ids), isNull(holds.clearedAt)))
  const holdsByPayment = groupBy(open, ({ paymentId }) => paymentId)
  const earliestAt = memoize((cutoffs: string) =>
    earliestDate(tx.clock.now(), cutoffs ? cutoffs.split(' ') : []),
  )

  const moved = rows.map((row) => {
    const earliest = earliestAt(row.cutoffs.join(' '))
    return {
      ...row,
      effectiveDate: row.effectiveDate < earliest ? earliest : row.effectiveDate,
      pendingReason:
        HOLD_KINDS.find((kind) => holdsByPayment.get(row.id)?.some((hold) => hold.kind === kind)) ?? null,
    }
  })
  for (const alike of groupBy(moved, (row) => `${row.pendingReason} ${row.effectiveDate}`).values()) {
    const { pendingReason, effectiveDate } = alike[0]!
    await tx.db
      .update(payments)
      .set({ status: pendingReason ? 'pending' : 'scheduled', pendingReason, effectiveDate })
      .where(
        isAnyOf(
          payments.id,
          alike.map(({ id }) => id),
        ),
      )
  }

  const scheduled = moved.filter(({ pendingReason }) => !pendingReason)
  await recordEvents(
    tx,
    actor,
    scheduled.map((row) => paymentEvent(row, 'scheduled', { effectiveDate: row.effectiveDate })),
  )
  await deliverRemittance(tx, actor, { paymentIds: moved.map(({ id }) => id) })
}
