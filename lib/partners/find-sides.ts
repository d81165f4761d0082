import { eq } from 'drizzle-orm'
import { agreements } from '@/db/schema/partners'
import type { Context } from '@/lib/context'
import type { Side } from '@/lib/core/payment-order'
import { SIDES } from '@/lib/core/vocabulary'
import type { Actor } from '@/lib/identity/actor'

const COLUMNS = { buyer: agreements.buyerId, seller: agreements.sellerId }

/** The sides that the actor's organization takes in any agreement, past or present. */
export async function findSides({ db }: Context, actor: Actor): Promise<Side[]> {
  const found = await Promise.all(
    SIDES.map((side) =>
      db
        .select({ id: agreements.id })
        .from(agreements)
        .where(eq(COLUMNS[side], actor.organizationId))
        .limit(1),
    ),
  )
  return SIDES.filter((_, index) => found[index]!.length > 0)
}
