import { and, eq } from 'drizzle-orm'
import { z } from 'zod'
import { deductions } from '@/db/schema/receivables'
import type { Context } from '@/lib/context'
import { LIMITS } from '@/lib/core/limits'
import { parseInput } from '@/lib/core/parse-input'
import { selectDeductions } from '@/lib/deductions/deduction-view'
import { tellBuyers } from '@/lib/deductions/tell-buyers'
import { authorize, type Actor } from '@/lib/identity/actor'
import { undoLine } from '@/lib/receivables/decide-line'
import { decisionOf } from './explain-line'
import { onLockedLine, overtaken } from './on-locked-line'

const reopenInput = z.object({ id: z.string(), decision: z.string() })

/** Undoes a match or a person's decision, if that is still the `decision` which the actor saw. */
export async function reopenLine(context: Context, actor: Actor, input: unknown): Promise<void> {
  authorize(actor, 'applyCash', 'company')
  const { id, decision } = parseInput(reopenInput, input)
  await onLockedLine(context, actor, id, async (tx, line) => {
    if (decisionOf(line) !== decision) throw await overtaken(tx, actor, line)
    // Its write-offs go with it, and only those who can make one can take one back.
    if (line.applications.some(({ writtenOffCents }) => writtenOffCents !== 0)) authorize(actor, 'writeOff')
    const isDisputed = and(
      eq(deductions.receiptId, line.receiptId),
      eq(deductions.position, line.position),
      eq(deductions.status, 'disputed'),
    )
    const disputed = await selectDeductions(tx, actor, isDisputed, LIMITS.linesPerPayment)
    await undoLine(tx, actor, line)
    await tellBuyers(tx, actor, 'dispute_withdrawn', disputed)
  })
}
