import { and, eq } from 'drizzle-orm'
import { memberships, users } from '@/db/schema/identity'
import type { Transaction } from '@/lib/context'
import { errorAt } from '@/lib/core/problems'
import { SYSTEM } from '@/lib/identity/actor'
import { addMember } from '@/lib/identity/add-member'
import { closeInvitations } from '@/lib/identity/invitations'
import { issueLink } from '@/lib/identity/one-time-links'
import { provisionApiKey } from '@/lib/identity/provision-api-key'
import type { Attempts } from './attempts'
import type { OrganizationEntry } from './network-file'

export interface Access {
  apiKey?: string
  /** By e-mail address, for each member with no password: the path of a one-time link to choose one. */
  passwordLinks?: Record<string, string>
}

async function listAdminEmails({ db }: Transaction, organizationId: string): Promise<string[]> {
  const admins = await db
    .select({ email: users.email })
    .from(memberships)
    .innerJoin(users, eq(users.id, memberships.userId))
    .where(and(eq(memberships.organizationId, organizationId), eq(memberships.role, 'admin')))
  return admins.map(({ email }) => email)
}

/** Gives an organization its members and its key. */
export async function provisionAccess(
  tx: Transaction,
  attempts: Attempts,
  { id, place, entry }: { id: string; place: string; entry: OrganizationEntry },
): Promise<Access> {
  const access: Access = entry.apiKey ? { apiKey: await provisionApiKey(tx, id) } : {}
  const adminEmails = entry.members.length > 0 ? await listAdminEmails(tx, id) : []
  const demotesAdmin = entry.members.some(
    ({ email, role }) => role !== 'admin' && adminEmails.includes(email),
  )
  // An admin could copy every pending link, and take a role again by one. This also locks the members.
  if (demotesAdmin) await closeInvitations(tx, SYSTEM, id, 'withdrawn')
  for (const [index, member] of entry.members.entries()) {
    const added = await attempts.at(`${place}.members.${index}`, () => addMember(tx, SYSTEM, id, member))
    if (!added || added.hasPassword) continue
    access.passwordLinks = {
      ...access.passwordLinks,
      [member.email]: await issueLink(tx, 'password', added.userId),
    }
  }
  if (demotesAdmin && (await listAdminEmails(tx, id)).length === 0) {
    const message = 'This would leave the organization with no admin. Give another member that role.'
    attempts.report([errorAt(`${place}.members`, 'last_admin', message)])
  }
  return access
}
