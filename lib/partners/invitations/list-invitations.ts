import { and, desc, eq, lt, sql } from 'drizzle-orm'
import { z } from 'zod'
import { fetchPage, type Page, type PageRequest } from '@/db/paging'
import { partnerInvitations } from '@/db/schema/partner-invitations'
import type { Context } from '@/lib/context'
import { parseInput } from '@/lib/core/parse-input'
import { cleanText } from '@/lib/core/text'
import { PARTNER_INVITATION_STATUSES, type PartnerInvitationStatus } from '@/lib/core/vocabulary'
import { can, type Actor } from '@/lib/identity/actor'
import { invitationPath, invitationStatus, type InvitationRow } from './invitation-status'

export interface PartnerInvitation extends Pick<
  InvitationRow,
  'id' | 'side' | 'name' | 'email' | 'code' | 'terms' | 'expiresAt' | 'agreementId'
> {
  status: PartnerInvitationStatus
  /** Only while it is open, and only for an admin, since whoever holds the link can become the partner. */
  path?: string
}

const invitationQuery = z.object({
  search: z.string().transform(cleanText).optional(),
  status: z.enum(PARTNER_INVITATION_STATUSES).optional().catch(undefined),
  after: z.string().transform(cleanText).optional(),
})

export function describeInvitation(
  context: Context,
  actor: Actor,
  { id, side, name, email, code, terms, expiresAt, agreementId }: InvitationRow,
  status: PartnerInvitationStatus,
): PartnerInvitation {
  const path = status === 'open' && can(actor, 'agree') ? invitationPath(context, id) : undefined
  return { id, side, name, email, code, terms, expiresAt, agreementId, status, path }
}

/** The invitations that the actor's company made, newest first. */
export function listInvitations(
  context: Context,
  actor: Actor,
  query: { search?: string; status?: string } & PageRequest = {},
): Promise<Page<PartnerInvitation>> {
  const { search, status, after } = parseInput(invitationQuery, query)
  const { id, inviterId, name, email, code } = partnerInvitations
  const where = and(
    eq(inviterId, actor.organizationId),
    status && eq(invitationStatus(context), status),
    search ? sql`strpos(lower(concat_ws(' ', ${name}, ${email}, ${code})), lower(${search})) > 0` : undefined,
    after ? lt(id, after) : undefined,
  )
  return fetchPage<PartnerInvitation>(
    query,
    (invitation) => invitation.id,
    async (rowLimit) => {
      const rows = await context.db
        .select({ row: partnerInvitations, status: invitationStatus(context) })
        .from(partnerInvitations)
        .where(where)
        .orderBy(desc(id))
        .limit(rowLimit)
      return rows.map((found) => describeInvitation(context, actor, found.row, found.status))
    },
  )
}
