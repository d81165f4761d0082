import { isNotNull, lte, sql, type SQL } from 'drizzle-orm'
import { partnerInvitations } from '@/db/schema/partner-invitations'
import type { Context } from '@/lib/context'
import type { PartnerInvitationStatus } from '@/lib/core/vocabulary'
import { derivedSecret } from '@/lib/identity/secrets'

export type InvitationRow = typeof partnerInvitations.$inferSelect

/** Worked out when asked, so that an invitation expires with no job to mark it. */
export function invitationStatus({ clock }: Context): SQL<PartnerInvitationStatus> {
  const { agreementId, withdrawnAt, expiresAt } = partnerInvitations
  return sql`case when ${isNotNull(agreementId)} then 'accepted' when ${isNotNull(withdrawnAt)} then 'withdrawn'
    when ${lte(expiresAt, clock.now())} then 'expired' else 'open' end`
}

export function invitationPath({ vault }: Context, id: string): string {
  return `/invitation?token=${derivedSecret(vault, id)}`
}
