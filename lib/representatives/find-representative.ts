import { and, eq } from 'drizzle-orm'
import { memberships, users } from '@/db/schema/identity'
import type { Context } from '@/lib/context'
import { notFound } from '@/lib/core/app-error'
import { cleanText } from '@/lib/core/text'
import type { Actor } from '@/lib/identity/actor'

export interface Representative {
  id: string
  name: string
}

/** A member of the actor's organization, by default the actor. */
export async function findRepresentative(
  { db }: Context,
  actor: Actor,
  memberId = actor.id,
): Promise<Representative> {
  const [member] = await db
    .select({ id: users.id, name: users.name })
    .from(memberships)
    .innerJoin(users, eq(users.id, memberships.userId))
    .where(
      and(eq(memberships.organizationId, actor.organizationId), eq(memberships.userId, cleanText(memberId))),
    )
  if (!member) throw notFound('member')
  return member
}
