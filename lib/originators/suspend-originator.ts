import { eq } from 'drizzle-orm'
import { originators } from '@/db/schema/banks'
import { inTransaction, type Context } from '@/lib/context'
import { notFound } from '@/lib/core/app-error'
import { parseInput } from '@/lib/core/parse-input'
import { recordEvents } from '@/lib/events/record-events'
import { authorize, type Actor } from '@/lib/identity/actor'
import { lockCustomer } from './customers'
import { withReason } from './decision-input'
import { tellOriginator } from './tell-originator'

/** Anyone who can make the bank's files can stop an Originator, since that may not wait for an admin. */
export async function suspendOriginator(
  context: Context,
  actor: Actor,
  id: string,
  input: unknown,
): Promise<void> {
  authorize(actor, 'originate', 'bank')
  await setSuspension(context, actor, id, parseInput(withReason, input))
}

export async function restoreOriginator(context: Context, actor: Actor, id: string): Promise<void> {
  authorize(actor, 'manage', 'bank')
  await setSuspension(context, actor, id, undefined)
}

function setSuspension(
  context: Context,
  actor: Actor,
  id: string,
  data: { reason: string } | undefined,
): Promise<void> {
  const isSuspended = data !== undefined
  return inTransaction(context, async (tx) => {
    const { originator } = await lockCustomer(tx, actor.organizationId, id)
    if (!originator) throw notFound('Originator')
    if (originator.isSuspended === isSuspended) return
    await tx.db.update(originators).set({ isSuspended }).where(eq(originators.id, originator.id))
    const decision = isSuspended ? 'suspended' : 'restored'
    const audience = [originator.bankId, originator.organizationId]
    await recordEvents(tx, actor, [
      { type: `originator.${decision}`, subjectId: originator.id, audience, data },
    ])
    await tellOriginator(tx, actor, originator.organizationId, decision, data?.reason)
  })
}
