import { hash } from 'node:crypto'
import { and, eq } from 'drizzle-orm'
import { z } from 'zod'
import { idempotencyKeys } from '@/db/schema/intake'
import { inTransaction, type Context } from '@/lib/context'
import { conflict } from '@/lib/core/app-error'
import { parseInput } from '@/lib/core/parse-input'
import type { Channel } from '@/lib/core/vocabulary'
import { authorize, type Actor } from '@/lib/identity/actor'
import { lockParties } from '@/lib/partners/lock-parties'
import { admitOne, type Submitted } from './admit-one'
import { orderFromInput, paymentInput } from './payment-input'

const keyInput = z.object({
  'Idempotency-Key': z
    .string()
    .regex(/^[ -~]{1,255}$/, 'Use 1 to 255 printable ASCII characters.')
    .optional(),
})

/** One payment from the form or the API. One idempotency key makes at most one payment, for ever. */
export async function submitPayment(
  context: Context,
  actor: Actor,
  input: unknown,
  { channel, idempotencyKey }: { channel: Channel; idempotencyKey?: string },
): Promise<Submitted> {
  authorize(actor, 'submit', 'company')
  const fields = parseInput(paymentInput, input)
  const key = parseInput(keyInput, { 'Idempotency-Key': idempotencyKey })['Idempotency-Key']
  const order = orderFromInput(fields)
  const { organizationId } = actor

  return inTransaction(context, async (tx) => {
    if (!key) return admitOne(tx, { actor, channel }, order)

    // Taken before the look-up, so that a double click waits for the first click's answer.
    await lockParties(tx, [organizationId])
    const requestHash = hash('sha256', JSON.stringify(fields))
    const [used] = await tx.db
      .select()
      .from(idempotencyKeys)
      .where(and(eq(idempotencyKeys.organizationId, organizationId), eq(idempotencyKeys.key, key)))
    if (used?.requestHash === requestHash) return { paymentId: used.objectId, isNew: false, warnings: [] }
    if (used) {
      const message =
        'This was already submitted once, with other content. Start a new payment, with a new idempotency key.'
      throw conflict('idempotency_key_reused', message)
    }

    const submitted = await admitOne(tx, { actor, channel }, order)
    await tx.db
      .insert(idempotencyKeys)
      .values({ organizationId, key, requestHash, objectId: submitted.paymentId, createdAt: tx.clock.now() })
    return submitted
  })
}
