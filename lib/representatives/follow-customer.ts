import { and, eq } from 'drizzle-orm'
import { z } from 'zod'
import { parties } from '@/db/schema/organizations'
import { followedCustomers } from '@/db/schema/reports'
import { inTransaction, type Context } from '@/lib/context'
import { notFound } from '@/lib/core/app-error'
import { parseInput } from '@/lib/core/parse-input'
import { recordEvents } from '@/lib/events/record-events'
import { authorize, type Actor } from '@/lib/identity/actor'
import { idField } from '@/lib/identity/fields'
import { findRepresentative } from './find-representative'
import { isCustomerOf } from './list-customers-to-follow'

const followInput = z.object({
  customerId: idField,
  memberId: idField.optional(),
  follows: z.boolean().default(true),
})

export type FollowInput = z.input<typeof followInput>

/** Starts or stops following a customer. Any member chooses for themselves, and an admin for anyone. */
export async function followCustomer(context: Context, actor: Actor, input: FollowInput): Promise<void> {
  const { customerId: buyerId, memberId: userId = actor.id, follows } = parseInput(followInput, input)
  if (userId !== actor.id) authorize(actor, 'manage')
  const sellerId = actor.organizationId
  await inTransaction(context, async (tx) => {
    await findRepresentative(tx, actor, userId)
    if ((await tx.db.$count(parties, and(eq(parties.id, buyerId), isCustomerOf(sellerId)))) === 0)
      throw notFound('customer')

    const changed = follows
      ? await tx.db
          .insert(followedCustomers)
          .values({ sellerId, userId, buyerId })
          .onConflictDoNothing()
          .returning()
      : await tx.db
          .delete(followedCustomers)
          .where(
            and(
              eq(followedCustomers.sellerId, sellerId),
              eq(followedCustomers.userId, userId),
              eq(followedCustomers.buyerId, buyerId),
            ),
          )
          .returning()
    if (changed.length === 0) return
    const type = follows ? 'member.followed_customer' : 'member.unfollowed_customer'
    await recordEvents(tx, actor, [
      { type, subjectId: userId, audience: [sellerId], data: { customerId: buyerId } },
    ])
  })
}
