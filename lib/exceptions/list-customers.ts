import { and, asc, eq, inArray, isNotNull } from 'drizzle-orm'
import { parties } from '@/db/schema/organizations'
import { agreements } from '@/db/schema/partners'
import type { Context } from '@/lib/context'
import type { Actor } from '@/lib/identity/actor'

export interface Customer {
  id: string
  name: string
}

/** Former customers too, since a check can come after its agreement has ended. */
export function listCustomers({ db }: Context, actor: Actor): Promise<Customer[]> {
  const buyers = db
    .select({ id: agreements.buyerId })
    .from(agreements)
    .where(and(eq(agreements.sellerId, actor.organizationId), isNotNull(agreements.currentVersionId)))
  return db
    .select({ id: parties.id, name: parties.name })
    .from(parties)
    .where(inArray(parties.id, buyers))
    .orderBy(asc(parties.name))
}
