import { hrefWith } from '@/components/ui/href'
import { formatDate, formatTime } from '@/lib/core/dates'
import type { Side } from '@/lib/core/payment-order'
import type { PayableFilter } from '@/lib/payables/list-payables'
import type { DiscountOffer } from '@/lib/payables/payable'

type Show = NonNullable<PayableFilter['show']>

export const LIST_WORDS = {
  buyer: {
    title: 'To pay',
    description: 'Tick the invoices to pay. You choose the date and any deductions next.',
    partnerLabel: 'Supplier',
    verb: 'Pay',
    emptyTitle: 'Nothing to pay',
    emptyText:
      'Invoices show here when a supplier sends them through Remitbox. To pay any other, start a new payment.',
  },
  seller: {
    title: 'To collect',
    description:
      'Tick a customer’s invoices to key its payment. Your agreement decides whether it must approve.',
    partnerLabel: 'Customer',
    verb: 'Collect',
    emptyTitle: 'Nothing to collect',
    emptyText: 'Your invoices show here until they are paid.',
  },
} satisfies Record<Side, Record<string, string>>

export const SHOW_OPTIONS: { value: Show; label: string }[] = [
  { value: 'ready', label: 'No payment under way' },
  { value: 'overdue', label: 'Overdue' },
  { value: 'due_soon', label: 'Due within a week' },
  { value: 'discount', label: 'Discount on offer' },
  { value: 'lapsing', label: 'Discount lapses soon' },
  { value: 'under_way', label: 'Payment under way' },
]

export function listHref(side: Side, query: { show?: Show; partner?: string } = {}): string {
  return hrefWith('/to-pay', { ...(side === 'seller' && { side }), ...query })
}

export function payHref(side: Side, invoiceIds: readonly string[]): string {
  return `/payments/new?side=${side}&invoices=${invoiceIds.join('.')}`
}

export function describeSubmitBy({ submitBy: { date, time } }: DiscountOffer): string {
  return time ? `submit before ${formatDate(date)}, ${formatTime(time)}` : `submit by ${formatDate(date)}`
}
