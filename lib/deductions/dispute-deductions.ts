import { z } from 'zod'
import { deductions } from '@/db/schema/receivables'
import { isAnyOf } from '@/db/sets'
import { inTransaction, type Context } from '@/lib/context'
import { LIMITS } from '@/lib/core/limits'
import { parseInput } from '@/lib/core/parse-input'
import { cleanText } from '@/lib/core/text'
import { authorize, type Actor } from '@/lib/identity/actor'
import { deductionIds, lockDeductions } from './lock-deductions'
import { tellBuyers } from './tell-buyers'

const SAY_WHY = 'Say why it is still owed. The customer reads this.'

const disputeInput = z.object({
  ids: deductionIds,
  note: z
    .string(SAY_WHY)
    .transform((text) => cleanText(text.replace(/\s+/g, ' ')))
    .pipe(
      z
        .string()
        .min(1, SAY_WHY)
        .max(LIMITS.disputeNoteChars, `Use at most ${LIMITS.disputeNoteChars} characters.`),
    ),
})

/** Tells the buyers that what they held back is still owed. Nothing is posted, so it stays open on its invoice. */
export async function disputeDeductions(context: Context, actor: Actor, input: unknown): Promise<void> {
  authorize(actor, 'applyCash', 'company')
  const { ids, note } = parseInput(disputeInput, input)
  await inTransaction(context, async (tx) => {
    const items = await lockDeductions(tx, actor, ids, 'dispute')
    await tx.db
      .update(deductions)
      .set({ status: 'disputed', disputeNote: note, decidedAt: tx.clock.now() })
      .where(isAnyOf(deductions.id, ids))
    await tellBuyers(tx, actor, 'disputed', items, note)
  })
}
