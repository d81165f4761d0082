import { memberships } from '@/db/schema/identity'
import { inTransaction, type Context } from '@/lib/context'
import { parseInput } from '@/lib/core/parse-input'
import { recordEvents } from '@/lib/events/record-events'
import { authorize, type Actor } from './actor'
import { idField } from './fields'
import { closeInvitations } from './invitations'
import { isMembership, lockMember } from './lock-member'

/** The person keeps their sign-in and their other organizations. Keys that they made are the organization's. */
export async function removeMember(context: Context, actor: Actor, id: unknown): Promise<void> {
  authorize(actor, 'manage')
  const userId = parseInput(idField, id)
  const { organizationId } = actor
  await inTransaction(context, async (tx) => {
    const role = await lockMember(tx, organizationId, userId)
    // An admin could copy every pending link, and come back in by one.
    if (role === 'admin') await closeInvitations(tx, actor, organizationId, 'withdrawn')
    await tx.db.delete(memberships).where(isMembership(organizationId, userId))
    await recordEvents(tx, actor, [{ type: 'member.removed', subjectId: userId, audience: [organizationId] }])
  })
}
