import type { Context } from '@/lib/context'
import { parseInput } from '@/lib/core/parse-input'
import { authorize, type Actor } from '@/lib/identity/actor'
import { typedTerms } from '../terms-input'
import { issueInvitations } from './issue-invitations'
import { describeInvitation, type PartnerInvitation } from './list-invitations'
import { readPartnerFile } from './read-partner-file'

/** Invites every partner in a CSV file, or none. Gives each row's invitation, whether it is new or not. */
export async function inviteFromFile(
  context: Context,
  actor: Actor,
  bytes: Uint8Array,
  form: Record<string, unknown>,
): Promise<{ invitations: PartnerInvitation[]; newCount: number }> {
  authorize(actor, 'agree', 'company')
  // A slip in the form is reported once, and not for every row that falls back on it.
  parseInput(typedTerms, form)
  const { invitees, problems } = await readPartnerFile(bytes, form)
  const issued = await issueInvitations(context, actor, { invitees, account: form, known: problems })
  return {
    invitations: issued.map(({ invitation }) =>
      describeInvitation(context, actor, invitation, invitation.agreementId ? 'accepted' : 'open'),
    ),
    newCount: issued.filter(({ isNew }) => isNew).length,
  }
}
