import type { ActionResult } from '@/components/ui/action-result'
import { postToPortal } from '@/components/ui/post-to-portal'
import type { PaymentInput } from '@/lib/intake/payment-input'
import type { CheckedPayment } from './draft-payment'
import type { Receipt } from './payment-receipt'

/** Not `randomUUID`, which a page served over plain HTTP lacks. */
export function newIdempotencyKey(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(4)), (part) => part.toString(36)).join('-')
}

export function sendPayment(
  organizationId: string,
  key: string,
  { partner, reference, date, sameDay, telephone, memo, amountCents, lines }: CheckedPayment,
): Promise<ActionResult<Receipt> | undefined> {
  const input: PaymentInput = {
    counterparty: partner.partyId,
    role: partner.side,
    reference,
    date,
    sameDay,
    telephone,
    memo,
    amountCents,
    lines: lines.map(({ kind, invoice, paidCents, grossCents, discountCents, adjustments }) => ({
      kind,
      invoice,
      paidCents,
      grossCents,
      discountCents,
      adjustments,
    })),
  }
  return postToPortal('/payments/new/submit', { organizationId, query: { key }, body: JSON.stringify(input) })
}
