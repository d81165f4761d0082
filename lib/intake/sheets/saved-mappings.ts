import { and, desc, eq } from 'drizzle-orm'
import { columnMappings } from '@/db/schema/column-mappings'
import { isAnyOf } from '@/db/sets'
import { inTransaction, type Context, type Transaction } from '@/lib/context'
import { notFound } from '@/lib/core/app-error'
import { newId } from '@/lib/core/ids'
import { LIMITS } from '@/lib/core/limits'
import { cleanText } from '@/lib/core/text'
import { recordEvents } from '@/lib/events/record-events'
import type { Row } from '@/lib/formats/tabular/table'
import { authorize, stampOf, type Actor } from '@/lib/identity/actor'
import { headersKey } from './header-rows'

export type SavedMapping = typeof columnMappings.$inferSelect

/** The newest mapping that was saved for headers like one of these rows. */
export async function findMapping(
  { db }: Context,
  organizationId: string,
  rows: readonly Row[],
): Promise<SavedMapping | undefined> {
  const [saved] = await db
    .select()
    .from(columnMappings)
    .where(
      and(
        eq(columnMappings.organizationId, organizationId),
        isAnyOf(columnMappings.headersKey, rows.map(headersKey)),
      ),
    )
    .orderBy(desc(columnMappings.savedAt))
    .limit(1)
  return saved
}

/** Replaces any mapping for the same headers. The caller has checked who is asking. */
export async function saveMapping(
  tx: Transaction,
  actor: Actor,
  headers: Row,
  choice: Pick<SavedMapping, 'kind' | 'mapping' | 'fileName'>,
): Promise<void> {
  const { organizationId } = actor
  const saved = { ...choice, savedBy: stampOf(actor), savedAt: tx.clock.now() }
  const [row] = await tx.db
    .insert(columnMappings)
    .values({ id: newId('map'), organizationId, headersKey: headersKey(headers), ...saved })
    .onConflictDoUpdate({ target: [columnMappings.organizationId, columnMappings.headersKey], set: saved })
    .returning({ id: columnMappings.id })
  await recordEvents(tx, actor, [
    { type: 'mapping.saved', subjectId: row!.id, audience: [organizationId], data: choice.mapping },
  ])
}

export function listMappings({ db }: Context, actor: Actor): Promise<SavedMapping[]> {
  return db
    .select()
    .from(columnMappings)
    .where(eq(columnMappings.organizationId, actor.organizationId))
    .orderBy(desc(columnMappings.savedAt), desc(columnMappings.id))
    .limit(LIMITS.pageSize)
}

/** A draft that was previewed with it keeps its own copy. */
export async function forgetMapping(context: Context, actor: Actor, id: string): Promise<void> {
  authorize(actor, 'submit')
  await inTransaction(context, async (tx) => {
    const forgotten = await tx.db
      .delete(columnMappings)
      .where(
        and(eq(columnMappings.organizationId, actor.organizationId), eq(columnMappings.id, cleanText(id))),
      )
      .returning({ id: columnMappings.id })
    if (forgotten.length === 0) throw notFound('saved mapping')
    await recordEvents(tx, actor, [
      { type: 'mapping.forgotten', subjectId: forgotten[0]!.id, audience: [actor.organizationId] },
    ])
  })
}
