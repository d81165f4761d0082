import { deductions } from '@/db/schema/receivables'
import { isAnyOf } from '@/db/sets'
import { inTransaction, type Context } from '@/lib/context'
import { parseInput } from '@/lib/core/parse-input'
import { authorize, type Actor } from '@/lib/identity/actor'
import { undoWriteOff } from '@/lib/receivables/write-off'
import { deductionIds, lockDeductions } from './lock-deductions'
import { tellBuyers } from './tell-buyers'

/** Takes back a decision: a write-off is reversed, and a dispute is withdrawn. */
export async function reopenDeductions(context: Context, actor: Actor, input: unknown): Promise<void> {
  authorize(actor, 'applyCash', 'company')
  const ids = parseInput(deductionIds, input)
  await inTransaction(context, async (tx) => {
    const items = await lockDeductions(tx, actor, ids, 'undo')
    const accepted = items.filter(({ status }) => status === 'accepted')
    const disputed = items.filter(({ status }) => status === 'disputed')
    if (accepted.length > 0) authorize(actor, 'writeOff')
    await tx.db
      .update(deductions)
      .set({ disputeNote: null, decidedAt: null })
      .where(isAnyOf(deductions.id, ids))
    await tx.db
      .update(deductions)
      .set({ status: 'open' })
      .where(
        isAnyOf(
          deductions.id,
          disputed.map(({ id }) => id),
        ),
      )
    await undoWriteOff(tx, actor, accepted)
    await tellBuyers(tx, actor, 'dispute_withdrawn', disputed)
  })
}
