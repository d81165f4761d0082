import { payments } from '@/db/schema/payments'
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
