import { and, eq } from 'drizzle-orm'
import { bankReceipts } from '@/db/schema/bank-receipts'
import { payments } from '@/db/schema/payments'
import { receipts } from '@/db/schema/receivables'
import type { Context } from '@/lib/context'
import type { Actor } from '@/lib/identity/actor'
import { getPayment } from '@/lib/payments/get-payment'
import type { BankReceipt } from './earlier-receipts'
import { quotesAdvice } from './reassociate'

export interface SeenMoney extends Pick<BankReceipt, 'date' | 'movement' | 'amountCents'> {
  /** False when it quotes the payment's reference, but is for another amount. */
  isPaired: boolean
}

/** What the seller's bank has reported of a payment's money. */
export async function findMoney(
  context: Context,
  actor: Actor,
  paymentId: string,
): Promise<SeenMoney | undefined> {
  const { id } = await getPayment(context, actor, paymentId)
  const columns = {
    date: bankReceipts.date,
    movement: bankReceipts.movement,
    amountCents: bankReceipts.amountCents,
  }
  const [paired] = await context.db
    .select(columns)
    .from(bankReceipts)
    .where(eq(bankReceipts.paymentId, id))
    .limit(1)
  if (paired) return { ...paired, isPaired: true }
  const [quoting] = await context.db
    .select(columns)
    .from(bankReceipts)
    .leftJoin(receipts, eq(receipts.id, bankReceipts.receiptId))
    .innerJoin(payments, and(quotesAdvice, eq(payments.id, id)))
    .limit(1)
  return quoting && { ...quoting, isPaired: false }
}
