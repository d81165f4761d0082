import { and, eq, type SQL } from 'drizzle-orm'
import { takeNamedLock } from '@/db/named-lock'
import { memberships } from '@/db/schema/identity'
import type { Transaction } from '@/lib/context'
import { conflict, notFound } from '@/lib/core/app-error'
import type { Role } from '@/lib/core/vocabulary'

export function isMembership(organizationId: string, userId: string): SQL | undefined {
  return and(eq(memberships.organizationId, organizationId), eq(memberships.userId, userId))
}

/** Changes to one organization's members and invitations take turns. */
export function lockMembers(tx: Transaction, organizationId: string): Promise<void> {
  return takeNamedLock(tx.db, `members of ${organizationId}`)
}

/**
 * Comes before a member takes another role, or leaves (no `nextRole`). The lock keeps two admins
 * from each removing the other. Gives the member's present role.
 */
export async function lockMember(
  tx: Transaction,
  organizationId: string,
  userId: string,
  nextRole?: Role,
): Promise<Role> {
  await lockMembers(tx, organizationId)
  const members = await tx.db.select().from(memberships).where(eq(memberships.organizationId, organizationId))
  const member = members.find((row) => row.userId === userId)
  if (!member) throw notFound('member')
  const isLastAdmin = member.role === 'admin' && members.filter(({ role }) => role === 'admin').length === 1
  if (isLastAdmin && nextRole !== 'admin') {
    throw conflict('last_admin', 'An organization needs an admin. Make someone else an admin first.')
  }
  return member.role
}
