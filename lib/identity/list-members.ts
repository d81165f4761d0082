import { eq, isNotNull, sql } from 'drizzle-orm'
import { memberships, users } from '@/db/schema/identity'
import type { Context } from '@/lib/context'
import type { Role } from '@/lib/core/vocabulary'
import type { Actor } from './actor'

export interface Member {
  id: string
  name: string
  email: string
  role: Role
  /** False until they have followed their link. */
  hasPassword: boolean
}

export function listMembers({ db }: Context, actor: Actor): Promise<Member[]> {
  return db
    .select({
      id: users.id,
      name: users.name,
      email: users.email,
      role: memberships.role,
      hasPassword: sql<boolean>`${isNotNull(users.passwordHash)}`,
    })
    .from(memberships)
    .innerJoin(users, eq(users.id, memberships.userId))
    .where(eq(memberships.organizationId, actor.organizationId))
    .orderBy(users.name, users.id)
}
