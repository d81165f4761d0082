import { eq } from 'drizzle-orm'
import { parties } from '@/db/schema/organizations'
import type { Context } from '@/lib/context'
import { memoize } from '@/lib/core/collections'
import type { Side } from '@/lib/core/payment-order'
import { hashAccountNumber } from '@/lib/partners/account-numbers'
import type { Sender } from './find-relationship'
import { PartnerIndex } from './partner-index'
import type { Relationship } from './relationships'

/** The sender with its partners indexed, as `findRelationship` wants it. */
export async function loadSender(
  { db, vault }: Context,
  id: string,
  relationships: readonly Relationship[],
): Promise<Sender> {
  const [party] = await db.select({ name: parties.name }).from(parties).where(eq(parties.id, id))
  const hashAccount = memoize((number: string) => hashAccountNumber(vault, number))
  const partnersAs = (side: Side): PartnerIndex =>
    new PartnerIndex(
      relationships.filter(({ senderSide }) => senderSide === side),
      hashAccount,
    )
  return { name: party!.name, partners: { buyer: partnersAs('buyer'), seller: partnersAs('seller') } }
}
