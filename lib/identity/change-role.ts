import { z } from 'zod'
import { memberships } from '@/db/schema/identity'
import { inTransaction, type Context } from '@/lib/context'
import { parseInput } from '@/lib/core/parse-input'
import { recordEvents } from '@/lib/events/record-events'
import { authorize, type Actor } from './actor'
import { idField, roleField } from './fields'
import { closeInvitations } from './invitations'
import { isMembership, lockMember } from './lock-member'

const change = z.object({ userId: idField, role: roleField })

export async function changeRole(context: Context, actor: Actor, input: unknown): Promise<void> {
  authorize(actor, 'manage')
  const { userId, role } = parseInput(change, input)
  const { organizationId } = actor
  await inTransaction(context, async (tx) => {
    const formerRole = await lockMember(tx, organizationId, userId, role)
    if (formerRole === role) return
    // An admin could copy every pending link, and take a role again by one.
    if (formerRole === 'admin') await closeInvitations(tx, actor, organizationId, 'withdrawn')
    await tx.db.update(memberships).set({ role }).where(isMembership(organizationId, userId))
    await recordEvents(tx, actor, [
      { type: 'member.role_changed', subjectId: userId, audience: [organizationId], data: { role } },
    ])
  })
}
