import { and, eq, gt, isNull } from 'drizzle-orm'
import { invitations } from '@/db/schema/invitations'
import { parties } from '@/db/schema/organizations'
import type { Context } from '@/lib/context'
import type { Role } from '@/lib/core/vocabulary'
import { hasMembers } from './invitations'
import { hashSecret } from './secrets'

export interface OpenInvitation {
  id: string
  organizationId: string
  organizationName: string
  email: string
  role: Role
  inviterName: string
}

/** What a link offers, if it still works. The inviter can open it too, so it never says who has a sign-in. */
export async function findInvitation(context: Context, token: string): Promise<OpenInvitation | undefined> {
  const { id, organizationId, email, role, inviterName, inviterOrganizationId } = invitations
  const [row] = await context.db
    .select({
      offer: { id, organizationId, email, role, inviterName },
      organizationName: parties.name,
      inviterOrganizationId,
    })
    .from(invitations)
    .innerJoin(parties, eq(parties.id, organizationId))
    .where(
      and(
        eq(invitations.secretHash, hashSecret(context.vault, token)),
        isNull(invitations.closedAt),
        gt(invitations.expiresAt, context.clock.now()),
      ),
    )
  if (!row) return undefined
  const isFromOutside = row.inviterOrganizationId !== row.offer.organizationId
  if (isFromOutside && (await hasMembers(context, row.offer.organizationId))) return undefined
  return { ...row.offer, organizationName: row.organizationName }
}
