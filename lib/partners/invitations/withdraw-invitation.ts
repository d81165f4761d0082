import { and, eq } from 'drizzle-orm'
import { partnerInvitations } from '@/db/schema/partner-invitations'
import { inTransaction, type Context } from '@/lib/context'
import { conflict, notFound } from '@/lib/core/app-error'
import { cleanText } from '@/lib/core/text'
import { recordEvents } from '@/lib/events/record-events'
import { authorize, type Actor } from '@/lib/identity/actor'
import { lockParties } from '../lock-parties'
import { invitationStatus } from './invitation-status'

export async function withdrawInvitation(context: Context, actor: Actor, id: string): Promise<void> {
  authorize(actor, 'agree')
  await inTransaction(context, async (tx) => {
    await lockParties(tx, [actor.organizationId])
    const where = and(
      eq(partnerInvitations.id, cleanText(id)),
      eq(partnerInvitations.inviterId, actor.organizationId),
    )
    const [found] = await tx.db
      .select({ id: partnerInvitations.id, status: invitationStatus(tx) })
      .from(partnerInvitations)
      .where(where)
    if (!found) throw notFound('invitation')
    if (found.status !== 'open')
      throw conflict('invitation_closed', `This invitation is already ${found.status}.`)
    await tx.db.update(partnerInvitations).set({ withdrawnAt: tx.clock.now() }).where(where)
    await recordEvents(tx, actor, [
      { type: 'partner_invitation.withdrawn', subjectId: found.id, audience: [actor.organizationId] },
    ])
  })
}
