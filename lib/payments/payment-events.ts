import { payments } from '@/db/schema/payments'
import type { ReversalGround } from '@/lib/core/reversal-grounds'
import type { NewEvent } from '@/lib/events/record-events'

/** The steps of a payment's life, and what each one's `data` holds. */
export interface PaymentSteps {
  created: undefined
  held: { kind: string; reason: string }
  approved: undefined
  released: undefined
  scheduled: { effectiveDate: string }
  same_day_missed: { effectiveDate: string }
  advised: undefined
  remittance_delivered: { to: 'seller' | 'sellers_bank' }
  notice_delivered: undefined
  cancelled: { reason?: string }
  paid_again: { paymentId: string }
  filed: { effectiveDate: string; traceNumber: string }
  sent: undefined
  file_refused: undefined
  settled: undefined
  money_seen: { date: string; movement: 'check' | 'credit' }
  returned: { returnCode: string }
  retried: { attempt: number; effectiveDate: string }
  account_corrected: { side: 'buyer' | 'seller'; changeCode: string; lastFour: string }
  reversal_requested: { ground: ReversalGround }
  reversal_withdrawn: undefined
  reversal_dropped: { reason: string }
  reversed: { ground: ReversalGround; effectiveDate: string }
  reversal_requeued: undefined
  reversal_returned: { returnCode: string }
  reversal_crossed: undefined
}

export interface PaymentParties {
  id: string
  buyerId: string
  sellerId: string
  bankId: string | null
}

/** Select or return these to get a `PaymentParties`. */
export const paymentPartyColumns = {
  id: payments.id,
  buyerId: payments.buyerId,
  sellerId: payments.sellerId,
  bankId: payments.bankId,
}

export function paymentEvent<Step extends keyof PaymentSteps>(
  { id, buyerId, sellerId, bankId }: PaymentParties,
  step: Step,
  data?: PaymentSteps[Step],
): NewEvent {
  return { type: `payment.${step}`, subjectId: id, audience: [buyerId, sellerId, bankId], data }
}
