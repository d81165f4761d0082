import { and, eq, lt } from 'drizzle-orm'
import { payments } from '@/db/schema/payments'
import { isAnyOf } from '@/db/sets'
import { inTransaction, type Context, type Transaction } from '@/lib/context'
import { slices } from '@/lib/core/collections'
import { toEastern } from '@/lib/core/dates'
import { recordEvents } from '@/lib/events/record-events'
import { SYSTEM } from '@/lib/identity/actor'
import { PAYMENTS_PER_BATCH } from '@/lib/mailbox/batches'
import { deliverNotices } from '@/lib/mailbox/deliver-notices'
import { paymentEvent, paymentPartyColumns } from '@/lib/payments/payment-events'
import { followPayments } from '@/lib/receivables/follow-payments'

/** Each round sends a party one notice, so this is as large as a list of ids can comfortably be. */
const PAYMENTS_PER_ROUND = 250_000

async function settleRound(tx: Transaction): Promise<number> {
  const rows = await tx.db
    .select({ id: payments.id })
    .from(payments)
    .where(and(eq(payments.status, 'sent'), lt(payments.effectiveDate, toEastern(tx.clock.now()).date)))
    .orderBy(payments.id)
    .limit(PAYMENTS_PER_ROUND)
    .for('no key update')
  const ids = rows.map(({ id }) => id)
  for (const slice of slices(ids, PAYMENTS_PER_BATCH)) {
    const settled = await tx.db
      .update(payments)
      .set({ status: 'settled' })
      .where(isAnyOf(payments.id, slice))
      .returning(paymentPartyColumns)
    await recordEvents(
      tx,
      SYSTEM,
      settled.map((payment) => paymentEvent(payment, 'settled')),
    )
  }
  await deliverNotices(tx, SYSTEM, 'settled', ids)
  // For a payment that was being sent just as its customer's first invoices arrived.
  await followPayments(tx, SYSTEM, { paymentIds: ids })
  return ids.length
}

/** Settles what was sent and whose date has passed, and gives the count. A second run finds nothing left. */
export async function settlePayments(context: Context): Promise<number> {
  for (let total = 0; ;) {
    const settled = await inTransaction(context, settleRound)
    total += settled
    if (settled < PAYMENTS_PER_ROUND) return total
  }
}
