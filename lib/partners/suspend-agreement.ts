import { and, eq, inArray, isNotNull, or } from 'drizzle-orm'
import { z } from 'zod'
import { banks } from '@/db/schema/banks'
import type { ActorStamp } from '@/db/schema/events'
import { agreements } from '@/db/schema/partners'
import { payments } from '@/db/schema/payments'
import { isAnyOf } from '@/db/sets'
import { inTransaction, type Context, type Transaction } from '@/lib/context'
import { conflict } from '@/lib/core/app-error'
import { parseInput } from '@/lib/core/parse-input'
import type { Actor } from '@/lib/identity/actor'
import { announceStep } from './announce-step'
import { reasonField } from './fields'
import { lockAgreement } from './lock-agreement'

/**
 * Suspends agreements because of a return. The caller has locked both parties of each. One that a side had
 * suspended passes to the Receiver's side to resume, or the Originator could lift what a return imposed.
 */
export async function markSuspended(
  tx: Transaction,
  actor: ActorStamp,
  { agreementIds, reason }: { agreementIds: readonly string[]; reason: string },
): Promise<void> {
  const canBeSuspended = or(
    eq(agreements.status, 'active'),
    and(eq(agreements.status, 'suspended'), isNotNull(agreements.suspendedBy)),
  )
  const suspended = await tx.db
    .update(agreements)
    .set({ status: 'suspended', suspendedBy: null, suspensionReason: reason })
    .where(and(isAnyOf(agreements.id, agreementIds), canBeSuspended))
    .returning()
  await announceStep(tx, actor, 'suspended', suspended, { reason })
}

/** Pauses an agreement. Its waiting payments stay as they are, and none is filed once this has returned. */
export async function suspendAgreement(
  context: Context,
  actor: Actor,
  id: string,
  input: unknown,
): Promise<void> {
  await inTransaction(context, async (tx) => {
    const agreement = await lockAgreement(tx, actor, id)
    const { reason } = parseInput(z.object({ reason: reasonField }), input)
    if (agreement.status !== 'active') {
      throw conflict(
        'agreement_not_active',
        `This agreement is ${agreement.status}, so it cannot be suspended.`,
      )
    }
    await waitOutCutoffs(tx, agreement.id)
    await tx.db
      .update(agreements)
      .set({ status: 'suspended', suspendedBy: actor.organizationId, suspensionReason: reason ?? null })
      .where(eq(agreements.id, agreement.id))
    await announceStep(tx, actor, 'suspended', [agreement], { reason })
  })
}

/**
 * The payments' locks alone would not do. A cutoff that waited for them has already read the agreement as
 * active, and would file them. One that waits for its bank's lock reads the agreement afterwards.
 */
async function waitOutCutoffs({ db }: Transaction, agreementId: string): Promise<void> {
  const isWaiting = and(
    eq(payments.agreementId, agreementId),
    inArray(payments.status, ['pending', 'scheduled']),
  )
  await db
    .select({ id: banks.id })
    .from(banks)
    .where(inArray(banks.id, db.select({ id: payments.bankId }).from(payments).where(isWaiting)))
    .orderBy(banks.id)
    .for('no key update')
  await db
    .select({ id: payments.id })
    .from(payments)
    .where(isWaiting)
    .orderBy(payments.id)
    .for('no key update')
}
