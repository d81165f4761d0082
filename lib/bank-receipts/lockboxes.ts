import { and, eq } from 'drizzle-orm'
import { z } from 'zod'
import { lockboxes } from '@/db/schema/bank-receipts'
import { parties } from '@/db/schema/organizations'
import { insertMany, isAnyOf } from '@/db/sets'
import { inTransaction, type Context } from '@/lib/context'
import { invalid } from '@/lib/core/app-error'
import { parseInput } from '@/lib/core/parse-input'
import { errorAt } from '@/lib/core/problems'
import { recordEvents } from '@/lib/events/record-events'
import { authorize, type Actor } from '@/lib/identity/actor'
import { lockCustomer } from '@/lib/originators/customers'
import { numberKey } from './reported-receipt'

const lockboxInput = z.object({
  numbers: z
    .string()
    .max(1000, 'That is too many lockboxes for one customer.')
    .transform((text) => [
      ...new Set(
        text
          .split(/[\s,]+/)
          .filter(Boolean)
          .map(numberKey),
      ),
    ])
    .refine(
      (numbers) => numbers.every((number) => /^[0-9A-Z-]{1,30}$/.test(number)),
      'A lockbox number has up to 30 letters, digits and hyphens, and is not zero. Put a comma between two.',
    ),
})

const ofCustomer = (actor: Actor, customerId: string): ReturnType<typeof and> =>
  and(eq(lockboxes.bankId, actor.organizationId), eq(lockboxes.customerId, customerId))

/** The numbers that the actor's bank has assigned to one customer. */
export async function listLockboxes({ db }: Context, actor: Actor, customerId: string): Promise<string[]> {
  const rows = await db
    .select()
    .from(lockboxes)
    .where(ofCustomer(actor, customerId))
    .orderBy(lockboxes.number)
  return rows.map(({ number }) => number)
}

/** Replaces a customer's lockboxes. Only its bank can: a seller that chose its own number could take another's receipts. */
export async function assignLockboxes(
  context: Context,
  actor: Actor,
  id: string,
  input: unknown,
): Promise<void> {
  authorize(actor, 'manage', 'bank')
  const { numbers } = parseInput(lockboxInput, input)
  const bankId = actor.organizationId
  await inTransaction(context, async (tx) => {
    const { id: customerId, originator } = await lockCustomer(tx, bankId, id)
    if (!originator) throw invalid([errorAt('numbers', 'not_accepted', 'Accept this company first.')])
    await tx.db.delete(lockboxes).where(ofCustomer(actor, customerId))
    const [taken] = await tx.db
      .select({ number: lockboxes.number, name: parties.name })
      .from(lockboxes)
      .innerJoin(parties, eq(parties.id, lockboxes.customerId))
      .where(and(eq(lockboxes.bankId, bankId), isAnyOf(lockboxes.number, numbers)))
    if (taken) {
      const message = `Lockbox ${taken.number} belongs to ${taken.name}. Take it off that customer first.`
      throw invalid([errorAt('numbers', 'lockbox_taken', message)])
    }
    await insertMany(
      tx.db,
      lockboxes,
      numbers.map((number) => ({ bankId, number, customerId })),
    )
    await recordEvents(tx, actor, [
      {
        type: 'originator.lockboxes_assigned',
        subjectId: originator.id,
        audience: [bankId, customerId],
        data: { lockboxes: numbers },
      },
    ])
  })
}
