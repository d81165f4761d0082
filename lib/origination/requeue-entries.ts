import { and, eq } from 'drizzle-orm'
import type { ActorStamp } from '@/db/schema/events'
import { entries } from '@/db/schema/origination'
import { prenotes } from '@/db/schema/prenotes'
import { reversals } from '@/db/schema/reversals'
import { isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { conflict } from '@/lib/core/app-error'
import { holdForPrenotes } from '@/lib/prenotes/hold-for-prenotes'
import { dropReversals } from '@/lib/reversals/drop-reversals'
import { lockReversals } from '@/lib/reversals/lock-reversals'
import { requeueReversals } from '@/lib/reversals/undo-reversals'

/** For a file whose entries have been marked refused: its prenotes and reversals wait for the next one. */
export async function requeueEntries(tx: Transaction, actor: ActorStamp, bankFileId: string): Promise<void> {
  const isInFile = eq(entries.bankFileId, bankFileId)
  // Refiling a payment whose reversal went out would leave nobody sure which way the money had moved.
  if ((await lockReversals(tx, and(isInFile, eq(reversals.status, 'filed')))).length > 0) {
    const message =
      'A later file reverses a payment in this one. If neither reached the ACH network, refuse the later file first.'
    throw conflict('file_has_reversed_payment', message)
  }
  await dropReversals(tx, actor, isInFile)

  const rows = await tx.db
    .select({ id: entries.id })
    .from(entries)
    .where(and(isInFile, isAnyOf(entries.kind, ['prenote', 'reversal'])))
  const entryIds = rows.map(({ id }) => id)
  await requeueReversals(tx, actor, entryIds)
  const requeued = await tx.db
    .update(prenotes)
    .set({ status: 'queued', entryId: null, liveFrom: null })
    .where(and(isAnyOf(prenotes.entryId, entryIds), eq(prenotes.status, 'filed')))
    .returning({ id: prenotes.id })
  await holdForPrenotes(
    tx,
    actor,
    requeued.map(({ id }) => id),
  )
}
