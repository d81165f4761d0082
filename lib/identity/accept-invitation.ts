import { eq } from 'drizzle-orm'
import { z } from 'zod'
import { invitations } from '@/db/schema/invitations'
import { inTransaction, type Context } from '@/lib/context'
import { conflict } from '@/lib/core/app-error'
import { parseInput } from '@/lib/core/parse-input'
import { findInvitation, type OpenInvitation } from './find-invitation'
import { identifyPerson, personFields } from './identify-person'
import { closeInvitations } from './invitations'
import { joinOrganization } from './join-organization'
import { lockMembers } from './lock-member'
import type { Credentials } from './sign-in-with-password'

const link = z.looseObject({ token: z.string() })

async function requireInvitation(context: Context, token: string): Promise<OpenInvitation> {
  const invitation = await findInvitation(context, token)
  if (invitation) return invitation
  throw conflict('link_not_valid', 'This link has expired, or was used or withdrawn. Ask for a new one.')
}

/** Makes the holder of a link a member, under the invited address. Gives what they now sign in with. */
export async function acceptInvitation(context: Context, input: unknown): Promise<Credentials> {
  const { token, ...fields } = parseInput(link, input)
  const { id, organizationId, email, role } = await requireInvitation(context, token)
  const claim = parseInput(personFields, { ...fields, email })
  await inTransaction(context, async (tx) => {
    await lockMembers(tx, organizationId)
    // It may have been used or withdrawn before the lock was ours.
    await requireInvitation(tx, token)
    const member = await joinOrganization(tx, await identifyPerson(tx, claim), organizationId, role)
    await closeInvitations(tx, member, organizationId, 'accepted', eq(invitations.id, id))
  })
  return { email, password: claim.password, organizationId }
}
