import { and } from 'drizzle-orm'
import { z } from 'zod'
import { payments } from '@/db/schema/payments'
import { isAnyOf } from '@/db/sets'
import { inTransaction, type Context } from '@/lib/context'
import { LIMITS } from '@/lib/core/limits'
import { parseInput } from '@/lib/core/parse-input'
import { authorize, type Actor } from '@/lib/identity/actor'
import { lockPayments } from './act-on-payments'
import { approvePayments, releasePayments } from './approve-payments'
import { PERMISSION_FOR } from './available-acts'
import { bulkActField, paymentIdsField, siftPayments } from './bulk-act'
import type { BulkOutcome } from './bulk-outcome'
import { cancelPayments } from './cancel-payments'
import { paymentsVisibleTo } from './payment-access'

const batchInput = z.object({
  act: bulkActField,
  ids: paymentIdsField.max(LIMITS.paymentsPerActBatch),
  reason: z.string().optional(),
})

const ACTS = { approve: approvePayments, release: releasePayments, cancel: cancelPayments }

/** One batch of an act on many payments. A refusal stops none of the others, and is reported, not thrown. */
export async function actOnBatch(context: Context, actor: Actor, input: unknown): Promise<BulkOutcome> {
  const { act, ids, reason } = parseInput(batchInput, input)
  authorize(actor, PERMISSION_FOR[act])
  return inTransaction(context, async (tx) => {
    const locked = await lockPayments(tx, and(isAnyOf(payments.id, ids), paymentsVisibleTo(actor)))
    const outcome = siftPayments(actor, act, ids, locked)
    if (outcome.ids.length > 0) await ACTS[act](tx, actor, outcome.ids, reason)
    return outcome
  })
}
