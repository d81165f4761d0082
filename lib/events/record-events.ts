import { eventBatches, events, type ActorStamp } from '@/db/schema/events'
import { insertMany } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { stampOf } from '@/lib/identity/actor'

export interface NewEvent {
  /** The subject's kind and what happened to it: `payment.filed`. */
  type: `${string}.${string}`
  subjectId: string
  /** The organizations that may see it. */
  audience: readonly (string | null)[]
  /** Stored in the clear and shown to the whole audience, so never an account number. */
  data?: Record<string, unknown>
}

/** Records steps in the transaction that makes them. */
export async function recordEvents(
  tx: Transaction,
  actor: ActorStamp,
  steps: readonly NewEvent[],
): Promise<void> {
  if (steps.length === 0) return
  const [batch] = await tx.db
    .insert(eventBatches)
    .values({ actor: stampOf(actor), occurredAt: tx.clock.now() })
    .returning({ id: eventBatches.id })
  const rows = steps.map(({ type, subjectId, audience, data }) => ({
    batchId: batch!.id,
    type,
    subjectId,
    audience: audience.filter((id) => id !== null),
    data,
  }))
  await insertMany(tx.db, events, rows)
}
