import type { PaymentOrder } from '@/lib/core/payment-order'
import type { Relationship } from './relationships'
import { tidyOrder } from './tidy-order'

/** The sign is a term of the agreement, so it is known only once the partner is. It is never guessed. */
export function applyAdjustmentSign(order: PaymentOrder, { senderSide, terms }: Relationship): PaymentOrder {
  if (!order.linesWithOldSign) return order
  if (senderSide !== 'buyer') return { ...order, linesWithOldSign: undefined }
  if (!terms.usesOldAdjustmentSign) return order
  return tidyOrder({ ...order, lines: order.linesWithOldSign(), isSignFlipped: true })
}
