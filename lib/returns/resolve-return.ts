import { and, eq } from 'drizzle-orm'
import { z } from 'zod'
import { returns } from '@/db/schema/returns'
import { inTransaction, type Context, type Transaction } from '@/lib/context'
import { conflict, type AppError } from '@/lib/core/app-error'
import { LIMITS } from '@/lib/core/limits'
import { parseInput } from '@/lib/core/parse-input'
import { cleanText } from '@/lib/core/text'
import { recordEvents } from '@/lib/events/record-events'
import { authorize, type Actor } from '@/lib/identity/actor'
import { applyByHand } from './apply-reports'
import { findReturnRow } from './get-return'
import { findOwnEntry } from './own-entries'
import { openReport } from './stored-reports'

const matchInput = z.object({ id: z.string(), entry: z.string() })
const dismissInput = z.object({
  id: z.string(),
  note: z
    .string()
    .transform(cleanText)
    .pipe(
      z
        .string()
        .min(1, 'Say why, for whoever reads this later.')
        .max(LIMITS.returnNoteChars, `Keep the note to ${LIMITS.returnNoteChars} characters.`),
    ),
})

const notQueued = (): AppError => conflict('not_queued', 'Someone has already dealt with this one.')

/** Whoever comes second finds no queued row, and all that they did is undone. */
async function leaveQueue(
  tx: Transaction,
  actor: Actor,
  id: string,
  end: { status: 'applied'; entryId: string } | { status: 'dismissed'; note: string },
): Promise<void> {
  const changed = await tx.db
    .update(returns)
    .set(end)
    .where(and(eq(returns.id, id), eq(returns.status, 'queued')))
    .returning({ id: returns.id })
  if (changed.length === 0) throw notQueued()
  await recordEvents(tx, actor, [
    { type: `return.${end.status}`, subjectId: id, audience: [actor.organizationId] },
  ])
}

/** Applies a queued return or change to the entry that a person picked, by its id or trace number. */
export async function matchReturn(context: Context, actor: Actor, input: unknown): Promise<void> {
  authorize(actor, 'submit', 'bank')
  const { id, entry: idOrTrace } = parseInput(matchInput, input)
  await inTransaction(context, async (tx) => {
    const row = await findReturnRow(tx, actor, id)
    if (row.status !== 'queued') throw notQueued()
    const entry = await findOwnEntry(tx, actor, idOrTrace)
    await applyByHand(tx, actor, openReport(tx.vault, row), entry)
    await leaveQueue(tx, actor, row.id, { status: 'applied', entryId: entry.id })
  })
}

export async function dismissReturn(context: Context, actor: Actor, input: unknown): Promise<void> {
  authorize(actor, 'submit', 'bank')
  const { id, note } = parseInput(dismissInput, input)
  await inTransaction(context, async (tx) => {
    const row = await findReturnRow(tx, actor, id)
    await leaveQueue(tx, actor, row.id, { status: 'dismissed', note })
  })
}
