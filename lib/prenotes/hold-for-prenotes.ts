import { and, eq, gt, isNull, sql } from 'drizzle-orm'
import type { ActorStamp } from '@/db/schema/events'
import { agreements, agreementVersions } from '@/db/schema/partners'
import { holds, payments } from '@/db/schema/payments'
import { prenotes } from '@/db/schema/prenotes'
import { insertMany, isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { newId } from '@/lib/core/ids'
import { recordEvents } from '@/lib/events/record-events'
import { receiverAccountVersionId } from '@/lib/origination/due-payments'
import { paymentEvent, paymentPartyColumns } from '@/lib/payments/payment-events'
import { PRENOTE_HOLD } from './prenote-hold'

/** Joins a payment to the prenotes of its Receiver's account. */
export const testsPayment = and(
  eq(prenotes.agreementId, payments.agreementId),
  eq(prenotes.accountVersionId, receiverAccountVersionId),
)
export const isOpenPrenoteHold = and(eq(holds.kind, 'prenote'), isNull(holds.clearedAt))

/** These prenotes no longer vouch for their accounts, so whatever they let through and is not yet filed waits again. */
export async function holdForPrenotes(
  tx: Transaction,
  actor: ActorStamp,
  prenoteIds: readonly string[],
): Promise<void> {
  if (prenoteIds.length === 0) return
  const open = await tx.db
    .select(paymentPartyColumns)
    .from(payments)
    .innerJoin(prenotes, testsPayment)
    .innerJoin(agreements, eq(agreements.id, payments.agreementId))
    .innerJoin(agreementVersions, eq(agreementVersions.id, agreements.currentVersionId))
    .where(
      and(
        isAnyOf(prenotes.id, prenoteIds),
        eq(agreementVersions.requiresPrenote, true),
        isAnyOf(payments.status, ['pending', 'scheduled']),
        gt(payments.amountCents, 0),
      ),
    )
    .orderBy(payments.id)
    .for('no key update', { of: payments })
  const waiting = await tx.db
    .select({ id: holds.paymentId })
    .from(holds)
    .where(
      and(
        isAnyOf(
          holds.paymentId,
          open.map(({ id }) => id),
        ),
        isOpenPrenoteHold,
      ),
    )
  const waitingIds = new Set(waiting.map(({ id }) => id))
  const held = open.filter(({ id }) => !waitingIds.has(id))

  const createdAt = tx.clock.now()
  await insertMany(
    tx.db,
    holds,
    held.map(({ id }) => ({ id: newId('hold'), paymentId: id, ...PRENOTE_HOLD, createdAt })),
  )
  await tx.db
    .update(payments)
    .set({ status: 'pending', pendingReason: sql`coalesce(${payments.pendingReason}, 'prenote')` })
    .where(
      isAnyOf(
        payments.id,
        held.map(({ id }) => id),
      ),
    )
  const { kind, reason } = PRENOTE_HOLD
  await recordEvents(
    tx,
    actor,
    held.map((payment) => paymentEvent(payment, 'held', { kind, reason })),
  )
}
