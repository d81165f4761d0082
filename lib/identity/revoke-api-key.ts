import { and, eq } from 'drizzle-orm'
import { apiKeys } from '@/db/schema/identity'
import { inTransaction, type Context } from '@/lib/context'
import { notFound } from '@/lib/core/app-error'
import { parseInput } from '@/lib/core/parse-input'
import { recordEvents } from '@/lib/events/record-events'
import { authorize, type Actor } from './actor'
import { idField } from './fields'

/** Safe to repeat. */
export async function revokeApiKey(context: Context, actor: Actor, id: unknown): Promise<void> {
  authorize(actor, 'manage')
  const isKey = and(eq(apiKeys.id, parseInput(idField, id)), eq(apiKeys.organizationId, actor.organizationId))
  await inTransaction(context, async (tx) => {
    const [key] = await tx.db.select().from(apiKeys).where(isKey).for('no key update')
    if (!key) throw notFound('API key')
    if (key.revokedAt) return
    await tx.db.update(apiKeys).set({ revokedAt: tx.clock.now() }).where(isKey)
    await recordEvents(tx, actor, [
      {
        type: 'api_key.revoked',
        subjectId: key.id,
        audience: [key.organizationId],
        data: { name: key.name },
      },
    ])
  })
}
