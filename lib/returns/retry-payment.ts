import { eq } from 'drizzle-orm'
import { payments } from '@/db/schema/payments'
import { inTransaction, type Context } from '@/lib/context'
import { LIMITS } from '@/lib/core/limits'
import { recordEvents } from '@/lib/events/record-events'
import { authorize, can, type Actor } from '@/lib/identity/actor'
import { deliverNotices } from '@/lib/mailbox/deliver-notices'
import { lockParties } from '@/lib/partners/lock-parties'
import { paymentEvent } from '@/lib/payments/payment-events'
import { findPayment } from '@/lib/payments/payment-view'
import { followPayments } from '@/lib/receivables/follow-payments'
import { holdRetry } from './hold-retry'
import { planRetry, type RetryPlan } from './plan-retry'
import { describeCode } from './return-codes'

/** Schedules a returned debit again. It keeps its settlement, which is how the cutoff knows it for a retry. */
export function retryPayment(context: Context, actor: Actor, paymentId: string): Promise<void> {
  return inTransaction(context, async (tx) => {
    const { id, buyer, seller } = await findPayment(tx, actor, paymentId)
    authorize(actor, 'submit')
    // Paying again takes the payment's lock too, so only one of the two can win.
    await lockParties(tx, [buyer.id, seller.id])
    const payment = (await tx.db.select().from(payments).where(eq(payments.id, id)).for('no key update'))[0]!
    const { plan, refusal } = await planRetry(tx, actor.organizationId, payment)
    if (refusal) throw refusal

    const { attempt, effectiveDate, buyerAccountVersionId } = plan
    await recordEvents(tx, actor, [paymentEvent(payment, 'retried', { attempt, effectiveDate })])
    const pendingReason = await holdRetry(tx, actor, payment, plan)
    await tx.db
      .update(payments)
      .set({
        status: pendingReason ? 'pending' : 'scheduled',
        pendingReason,
        returnCode: null,
        isSameDay: false,
        effectiveDate,
        buyerAccountVersionId,
      })
      .where(eq(payments.id, id))
    await followPayments(tx, actor, { paymentIds: [id] })
    const words = [
      `The debit below was returned: ${describeCode(payment.returnCode!)}. The seller is trying again (retry ${attempt} of ${LIMITS.retries}).`,
      'Have the money in your account by its date, and do not pay it another way. You can cancel it until it is filed.',
    ]
    await deliverNotices(tx, actor, { happened: 'will be retried', tells: { buyer: words.join('\n') } }, [id])
  })
}

/** For the payment's page: the retry that the actor could order, or in words why not. */
export async function previewRetry(
  context: Context,
  actor: Actor,
  paymentId: string,
): Promise<RetryPlan | string> {
  const { id } = await findPayment(context, actor, paymentId)
  const [payment] = await context.db.select().from(payments).where(eq(payments.id, id))
  const { plan, refusal } = await planRetry(context, actor.organizationId, payment!)
  if (refusal) return refusal.message
  return can(actor, 'submit') ? plan : 'An admin or a clerk can retry it.'
}
