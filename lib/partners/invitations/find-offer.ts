import { and, eq } from 'drizzle-orm'
import { parties } from '@/db/schema/organizations'
import { partnerInvitations } from '@/db/schema/partner-invitations'
import type { Context } from '@/lib/context'
import { hashSecret } from '@/lib/identity/secrets'
import { invitationStatus, type InvitationRow } from './invitation-status'

export interface Offer extends InvitationRow {
  inviterName: string
}

/** What a link offers, if it still works. */
export async function findOffer(context: Context, token: string): Promise<Offer | undefined> {
  const [found] = await context.db
    .select({ invitation: partnerInvitations, inviterName: parties.name })
    .from(partnerInvitations)
    .innerJoin(parties, eq(parties.id, partnerInvitations.inviterId))
    .where(
      and(
        eq(partnerInvitations.secretHash, hashSecret(context.vault, token)),
        eq(invitationStatus(context), 'open'),
      ),
    )
  return found && { ...found.invitation, inviterName: found.inviterName }
}
