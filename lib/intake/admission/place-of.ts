import type { OrderField, PaymentOrder } from '@/lib/core/payment-order'

/** The most exact place that the order's reader can give. */
export function placeOf(order: PaymentOrder, field: OrderField | { line: number }): string {
  return order.locate?.(field) ?? order.location
}
