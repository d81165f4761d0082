import type { ListFilter } from '@/components/ui/list-toolbar'
import type { Tone } from '@/components/ui/tone'
import type { ReceiptSource } from '@/lib/core/receivables'
import type { MoneyState, ReceiptLine } from '@/lib/exceptions/line-view'

export const MONEY_WORDS: Record<MoneyState, { label: string; tone: Tone }> = {
  received: { label: 'Money sent', tone: 'success' },
  expected: { label: 'Not sent yet', tone: 'info' },
  advised: { label: 'Remittance only', tone: 'neutral' },
  void: { label: 'No money', tone: 'danger' },
}

export const SOURCE_WORDS: Record<ReceiptSource, string> = {
  payment: 'Payment',
  lockbox: 'Lockbox check',
  ach: 'Incoming ACH',
}

export function payerOf({ customer, receipt }: ReceiptLine): string {
  return customer?.name ?? (receipt.payerName || 'Unknown payer')
}

export function orderName(purchaseOrder: string): string {
  return /^PO/i.test(purchaseOrder) ? purchaseOrder : `PO ${purchaseOrder}`
}

/** What the payer wrote to say what the line is for. */
export function subjectOf({ invoice, purchaseOrder, kind }: ReceiptLine): string {
  return (
    invoice || (purchaseOrder ? orderName(purchaseOrder) : kind === 'adjustment' ? 'Adjustment' : 'No number')
  )
}

export const LINE_FILTERS: ListFilter[] = [
  {
    name: 'show',
    label: 'Show',
    all: 'Needs a decision',
    options: [
      { value: 'suggested', label: 'With a suggestion' },
      { value: 'unknown_payer', label: 'Unknown payer' },
      { value: 'on_account', label: 'Left on account' },
      { value: 'advised', label: 'Remittance only' },
      { value: 'resolved', label: 'Applied by hand' },
      { value: 'matched', label: 'Matched automatically' },
    ],
  },
  {
    name: 'money',
    label: 'Money',
    all: 'Sent or not',
    options: (['received', 'expected'] as const).map((value) => ({ value, label: MONEY_WORDS[value].label })),
  },
  {
    name: 'source',
    label: 'Source',
    all: 'Any source',
    options: Object.entries(SOURCE_WORDS).map(([value, label]) => ({ value, label })),
  },
]
