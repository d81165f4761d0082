import { and, isNull } from 'drizzle-orm'
import type { ActorStamp } from '@/db/schema/events'
import { holds, payments } from '@/db/schema/payments'
import { isAnyOf } from '@/db/sets'
import type { Context, Transaction } from '@/lib/context'
import { LIMITS } from '@/lib/core/limits'
import { cleanText, shorten } from '@/lib/core/text'
import { deliverDebitLists } from '@/lib/debit-lists/deliver-debit-lists'
import { recordEvents } from '@/lib/events/record-events'
import type { Actor } from '@/lib/identity/actor'
import { deliverNotices } from '@/lib/mailbox/deliver-notices'
import { followPayments } from '@/lib/receivables/follow-payments'
import { actOnPayments, type ActOutcome } from './act-on-payments'
import { paymentEvent, type PaymentParties } from './payment-events'

/** For payments that the caller has locked and found `pending` or `scheduled`. */
export async function markCancelled(
  tx: Transaction,
  actor: ActorStamp,
  locked: readonly PaymentParties[],
  reason: string | undefined,
): Promise<void> {
  const ids = locked.map(({ id }) => id)
  await tx.db
    .update(payments)
    .set({ status: 'cancelled', pendingReason: null })
    .where(isAnyOf(payments.id, ids))
  await tx.db
    .update(holds)
    .set({ clearedAt: tx.clock.now() })
    .where(and(isAnyOf(holds.paymentId, ids), isNull(holds.clearedAt)))
  await recordEvents(
    tx,
    actor,
    locked.map((payment) => paymentEvent(payment, 'cancelled', { reason })),
  )
  await deliverNotices(tx, actor, 'cancelled', ids)
  const byOthers = locked.filter(({ buyerId }) => buyerId !== actor.organizationId)
  await deliverNotices(
    tx,
    actor,
    'debitWithdrawn',
    byOthers.map(({ id }) => id),
  )
  await deliverDebitLists(tx, actor, { paymentIds: ids })
  await followPayments(tx, actor, { paymentIds: ids })
}

export function cancelPayments(
  context: Context,
  actor: Actor,
  ids: readonly string[],
  reason?: string,
): Promise<ActOutcome> {
  const cleanReason = shorten(cleanText(reason ?? ''), LIMITS.memoChars) || undefined
  return actOnPayments(context, actor, { act: 'cancel', ids }, (tx, allowed) =>
    markCancelled(tx, actor, allowed, cleanReason),
  )
}
