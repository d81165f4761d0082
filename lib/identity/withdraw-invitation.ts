import { eq } from 'drizzle-orm'
import { invitations } from '@/db/schema/invitations'
import { inTransaction, type Context } from '@/lib/context'
import { notFound } from '@/lib/core/app-error'
import { parseInput } from '@/lib/core/parse-input'
import { authorize, type Actor } from './actor'
import { idField } from './fields'
import { closeInvitations } from './invitations'

export async function withdrawInvitation(context: Context, actor: Actor, id: unknown): Promise<void> {
  authorize(actor, 'manage')
  const isThisOne = eq(invitations.id, parseInput(idField, id))
  const closed = await inTransaction(context, (tx) =>
    closeInvitations(tx, actor, actor.organizationId, 'withdrawn', isThisOne),
  )
  if (closed === 0) throw notFound('pending invitation')
}
