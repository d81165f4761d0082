import { and, eq } from 'drizzle-orm'
import { z } from 'zod'
import { payments } from '@/db/schema/payments'
import { reversals } from '@/db/schema/reversals'
import { inTransaction, type Context, type Transaction } from '@/lib/context'
import { conflict, forbidden } from '@/lib/core/app-error'
import { newId } from '@/lib/core/ids'
import { parseInput } from '@/lib/core/parse-input'
import { REVERSAL_GROUND_NAMES } from '@/lib/core/reversal-grounds'
import { cleanText } from '@/lib/core/text'
import { recordEvents } from '@/lib/events/record-events'
import { authorize, type Actor } from '@/lib/identity/actor'
import { paymentsVisibleTo } from '@/lib/payments/payment-access'
import { paymentEvent, paymentPartyColumns, type PaymentParties } from '@/lib/payments/payment-events'
import { findPayment, type Payment } from '@/lib/payments/payment-view'
import { findLatestReversal, findOpening, mayReverse } from './describe-reversal'

const reversalInput = z.object({
  ground: z.enum(
    REVERSAL_GROUND_NAMES,
    `Choose one of the grounds that the ACH rules permit: ${REVERSAL_GROUND_NAMES.join(', ')}.`,
  ),
})

async function lockPayment(tx: Transaction, actor: Actor, id: string): Promise<[Payment, PaymentParties]> {
  const [parties] = await tx.db
    .select(paymentPartyColumns)
    .from(payments)
    .where(and(eq(payments.id, cleanText(id)), paymentsVisibleTo(actor)))
    .for('no key update')
  const payment = await findPayment(tx, actor, id)
  authorize(actor, 'reverse')
  return [payment, parties!]
}

/** Asks for a reversal. The payment stays as it is until the bank's next cutoff files it. */
export function reversePayment(context: Context, actor: Actor, id: string, input: unknown): Promise<void> {
  return inTransaction(context, async (tx) => {
    const [payment, parties] = await lockPayment(tx, actor, id)
    const opening = await findOpening(tx, payment, await findLatestReversal(tx, payment.id))
    if (opening instanceof Error) throw opening
    const { ground } = parseInput(reversalInput, input)
    const { originalEntryId, lastDate } = opening
    await tx.db.insert(reversals).values({
      id: newId('rev'),
      paymentId: payment.id,
      originalEntryId,
      ground,
      status: 'requested',
      lastDate,
      createdAt: tx.clock.now(),
    })
    await recordEvents(tx, actor, [paymentEvent(parties, 'reversal_requested', { ground })])
  })
}

/** Takes back a reversal that is not filed yet. Another can be asked for while there is time. */
export function withdrawReversal(context: Context, actor: Actor, id: string): Promise<void> {
  return inTransaction(context, async (tx) => {
    const [payment, parties] = await lockPayment(tx, actor, id)
    if (!mayReverse(payment)) throw forbidden('Only the Originator or its bank can withdraw a reversal.')
    const withdrawn = await tx.db
      .update(reversals)
      .set({ status: 'withdrawn' })
      .where(and(eq(reversals.paymentId, payment.id), eq(reversals.status, 'requested')))
      .returning({ id: reversals.id })
    if (withdrawn.length === 0)
      throw conflict(
        'nothing_to_withdraw',
        'No reversal of this payment waits for a file. One that is filed cannot be withdrawn.',
      )
    await recordEvents(tx, actor, [paymentEvent(parties, 'reversal_withdrawn')])
  })
}
