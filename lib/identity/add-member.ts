import { and, eq, ne } from 'drizzle-orm'
import type { ActorStamp } from '@/db/schema/events'
import { memberships, users } from '@/db/schema/identity'
import type { Transaction } from '@/lib/context'
import { invalid } from '@/lib/core/app-error'
import { newId } from '@/lib/core/ids'
import { errorAt } from '@/lib/core/problems'
import type { Role } from '@/lib/core/vocabulary'
import { recordEvents } from '@/lib/events/record-events'
import { isMembership } from './lock-member'
import { setPassword } from './set-password'

interface NewMember {
  email: string
  name: string
  role: Role
  password?: string
}

/**
 * For provisioning, which names people by address alone. Gives a person this role in the organization, and
 * someone already known keeps their name and password. A link goes through `joinOrganization` instead.
 */
export async function addMember(
  tx: Transaction,
  actor: ActorStamp,
  organizationId: string,
  { email, name, role, password }: NewMember,
): Promise<{ userId: string; hasPassword: boolean }> {
  const createdAt = tx.clock.now()
  await tx.db
    .insert(users)
    .values({ id: newId('usr'), email, name, createdAt })
    .onConflictDoNothing()
  const user = (await tx.db.select().from(users).where(eq(users.email, email)))[0]!
  if (user.isOperator) {
    const message =
      "This is the operator's address, and the operator cannot see or move payments. Use another."
    throw invalid([errorAt('email', 'operator_as_member', message)])
  }
  if (user.joinedByLink && (await tx.db.$count(memberships, isMembership(organizationId, user.id))) === 0) {
    const message =
      'Someone took this address through an invitation, which does not prove that it is theirs. Have an admin invite them, or use another.'
    throw invalid([errorAt('email', 'address_not_proven', message)])
  }
  if (password && !user.passwordHash) await setPassword(tx, actor, user.id, password)

  const membership = { organizationId, userId: user.id, role, createdAt }
  const added = await tx.db.insert(memberships).values(membership).onConflictDoNothing().returning()
  const changed = await tx.db
    .update(memberships)
    .set({ role })
    .where(
      and(
        eq(memberships.organizationId, organizationId),
        eq(memberships.userId, user.id),
        ne(memberships.role, role),
      ),
    )
    .returning()
  if (added.length + changed.length > 0) {
    const type = added.length > 0 ? 'member.added' : 'member.role_changed'
    await recordEvents(tx, actor, [{ type, subjectId: user.id, audience: [organizationId], data: { role } }])
  }
  return { userId: user.id, hasPassword: Boolean(user.passwordHash ?? password) }
}
