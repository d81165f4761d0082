import { eq } from 'drizzle-orm'
import { z } from 'zod'
import { agreements } from '@/db/schema/partners'
import { inTransaction, type Context } from '@/lib/context'
import { conflict } from '@/lib/core/app-error'
import { parseInput } from '@/lib/core/parse-input'
import type { Actor } from '@/lib/identity/actor'
import { announceStep } from './announce-step'
import { reasonField } from './fields'
import { lockAgreement } from './lock-agreement'
import { cancelWaiting, waitsUnder } from './lost-authorization'
import { closeProposal } from './versions'

/** Either side revokes the agreement, at once and for good. All that is not yet filed is cancelled. */
export async function endAgreement(
  context: Context,
  actor: Actor,
  id: string,
  input: unknown,
): Promise<void> {
  await inTransaction(context, async (tx) => {
    const agreement = await lockAgreement(tx, actor, id)
    const { reason } = parseInput(z.object({ reason: reasonField }), input)
    if (agreement.status === 'ended' || !agreement.current) {
      throw conflict('not_in_force', 'This agreement is not in force, so there is nothing to end.')
    }
    await closeProposal(tx, agreement.id, 'withdrawn')
    await tx.db
      .update(agreements)
      .set({ status: 'ended', suspendedBy: null, suspensionReason: null })
      .where(eq(agreements.id, agreement.id))
    const cancelledCount = await cancelWaiting(
      tx,
      actor,
      waitsUnder(agreement.id),
      'The agreement was ended.',
    )
    await announceStep(tx, actor, 'ended', [agreement], { reason, cancelledCount })
  })
}
