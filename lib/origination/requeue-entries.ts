import { and, eq } from 'drizzle-orm'
import type { ActorStamp } from '@/db/schema/events'
import { entries } from '@/db/schema/origination'
import { prenotes } from '@/db/schema/prenotes'
import { isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { holdForPrenotes } from '@/lib/prenotes/hold-for-prenotes'
import { dropReversals } from '@/lib/reversals/drop-reversals'
import { requeueReversals } from '@/lib/reversals/undo-reversals'

/** For a file whose entries have been marked refused: its prenotes and reversals wait for the next one. */
export async function requeueEntries(tx: Transaction, actor: ActorStamp, bankFileId: string): Promise<void> {
  const isInFile = eq(entries.bankFileId, bankFileId)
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
