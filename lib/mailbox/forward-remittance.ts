import { eq, sql } from 'drizzle-orm'
import { mailboxItemPayments } from '@/db/schema/deliveries'
import type { ActorStamp } from '@/db/schema/events'
import { payments } from '@/db/schema/payments'
import { isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import type { Actor } from '@/lib/identity/actor'
import { followPayments } from '@/lib/receivables/follow-payments'
import { goesThroughBank, sellerHasRemittance } from './delivery-state'
import { sendRemittance } from './send-remittance'

/**
 * Passes on to the seller what its bank got first. The caller holds the payments' row locks, so of a
 * confirmation and a cutoff that race, the second finds that the seller has it.
 */
export async function forwardRemittance(
  tx: Transaction,
  actor: ActorStamp,
  { paymentIds }: { paymentIds: readonly string[] },
): Promise<void> {
  if (paymentIds.length === 0) return
  await sendRemittance(
    tx,
    actor,
    sql`${isAnyOf(payments.id, paymentIds)} and ${goesThroughBank}
    and ${payments.status} <> 'cancelled' and not ${sellerHasRemittance}`,
  )
  await followPayments(tx, actor, { paymentIds })
}

/** What follows when a remittance item is confirmed. A bank's goes on, and a seller's is at its end. */
export async function forwardConfirmedRemittance(
  tx: Transaction,
  actor: Actor,
  itemId: string,
): Promise<void> {
  if (actor.organizationKind !== 'bank') return
  const locked = await tx.db
    .select({ id: payments.id })
    .from(mailboxItemPayments)
    .innerJoin(payments, eq(payments.id, mailboxItemPayments.paymentId))
    .where(eq(mailboxItemPayments.itemId, itemId))
    .orderBy(payments.id)
    .for('no key update', { of: payments })
  await forwardRemittance(tx, actor, { paymentIds: locked.map(({ id }) => id) })
}
