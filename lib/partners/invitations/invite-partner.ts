import type { Context } from '@/lib/context'
import { conflict } from '@/lib/core/app-error'
import { parseInput } from '@/lib/core/parse-input'
import { authorize, type Actor } from '@/lib/identity/actor'
import { typedTerms } from '../terms-input'
import { invitationPath } from './invitation-status'
import { inviteeFields, issueInvitations } from './issue-invitations'

/** Accepts terms for the actor's side, and gives the path of the link by which the partner accepts them too. */
export async function invitePartner(context: Context, actor: Actor, input: unknown): Promise<string> {
  authorize(actor, 'agree', 'company')
  const invitee = { ...parseInput(inviteeFields, input), terms: parseInput(typedTerms, input) }
  const { invitation } = (await issueInvitations(context, actor, { invitees: [invitee], account: input }))[0]!
  if (invitation.agreementId) {
    throw conflict(
      'agreement_exists',
      `${invitation.name} has already accepted these terms. Find it under Partners.`,
    )
  }
  return invitationPath(context, invitation.id)
}
