import { eq } from 'drizzle-orm'
import { memberships } from '@/db/schema/identity'
import { organizations, parties } from '@/db/schema/organizations'
import type { Context } from '@/lib/context'
import type { Membership } from './viewer'

export function listMemberships({ db }: Context, userId: string): Promise<Membership[]> {
  return db
    .select({ id: organizations.id, name: parties.name, kind: organizations.kind, role: memberships.role })
    .from(memberships)
    .innerJoin(organizations, eq(organizations.id, memberships.organizationId))
    .innerJoin(parties, eq(parties.id, organizations.id))
    .where(eq(memberships.userId, userId))
    .orderBy(parties.name, parties.id)
}
