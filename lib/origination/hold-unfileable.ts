import { holds, payments } from '@/db/schema/payments'
import { insertMany, isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { newId } from '@/lib/core/ids'
import { recordEvents } from '@/lib/events/record-events'
import { paymentEvent } from '@/lib/payments/payment-events'
import type { Cutoff } from './cutoff'
import type { Unfileable } from './plan-entry'

/** Sets payments aside for the bank to review, so that the rest can go. */
export async function holdUnfileable(
  tx: Transaction,
  { actor, bank, now }: Cutoff,
  unfileable: readonly Unfileable[],
): Promise<void> {
  if (unfileable.length === 0) return
  const held = unfileable.map(({ payment, cause }) => ({
    payment,
    reason: `It could not go in a bank file. ${cause} The bank can approve it once that is put right, or it can be cancelled and paid again.`,
  }))
  await insertMany(
    tx.db,
    holds,
    held.map(({ payment, reason }) => ({
      id: newId('hold'),
      paymentId: payment.id,
      kind: 'review' as const,
      ownerId: bank.id,
      code: 'cannot_be_filed',
      reason,
      createdAt: now,
    })),
  )
  await tx.db
    .update(payments)
    .set({ status: 'pending', pendingReason: 'review' })
    .where(
      isAnyOf(
        payments.id,
        held.map(({ payment }) => payment.id),
      ),
    )
  await recordEvents(
    tx,
    actor,
    held.map(({ payment, reason }) => paymentEvent(payment, 'held', { kind: 'review', reason })),
  )
}
