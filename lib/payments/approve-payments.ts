import { and, eq, inArray, isNull } from 'drizzle-orm'
import { holds } from '@/db/schema/payments'
import { isAnyOf } from '@/db/sets'
import type { Context } from '@/lib/context'
import { recordEvents } from '@/lib/events/record-events'
import type { Actor } from '@/lib/identity/actor'
import { actOnPayments, type ActOutcome } from './act-on-payments'
import { advancePayments } from './advance-payments'
import { HOLDS_CLEARED_BY } from './available-acts'
import { paymentEvent } from './payment-events'

function clearOwnHolds(
  context: Context,
  actor: Actor,
  act: 'approve' | 'release',
  ids: readonly string[],
): Promise<ActOutcome> {
  return actOnPayments(context, actor, { act, ids }, async (tx, allowed) => {
    const allowedIds = allowed.map(({ id }) => id)
    await tx.db
      .update(holds)
      .set({ clearedAt: tx.clock.now() })
      .where(
        and(
          isAnyOf(holds.paymentId, allowedIds),
          eq(holds.ownerId, actor.organizationId),
          inArray(holds.kind, HOLDS_CLEARED_BY[act]),
          isNull(holds.clearedAt),
        ),
      )
    await recordEvents(
      tx,
      actor,
      allowed.map((payment) => paymentEvent(payment, `${act}d`)),
    )
    await advancePayments(tx, actor, allowedIds)
  })
}

/** Clears the `approval` and `review` holds that are the actor's organization's to clear. */
export function approvePayments(context: Context, actor: Actor, ids: readonly string[]): Promise<ActOutcome> {
  return clearOwnHolds(context, actor, 'approve', ids)
}

export function releasePayments(context: Context, actor: Actor, ids: readonly string[]): Promise<ActOutcome> {
  return clearOwnHolds(context, actor, 'release', ids)
}
