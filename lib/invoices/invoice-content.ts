import { isDeepStrictEqual } from 'node:util'
import { formatDate } from '@/lib/core/dates'
import type { InvoiceContent, InvoiceOrder } from '@/lib/core/invoice-order'
import { formatCents } from '@/lib/core/money'
import { describeTerms, dueDateOf } from '@/lib/core/payment-terms'
import type { PaymentTerms } from '@/lib/core/receivables'

/** For the due date, when neither the invoice nor the agreement gives one. */
const USUAL_TERMS: PaymentTerms = { netDays: 30, discounts: [], extraDays: 0 }

/** An order whose terms have been read. */
export type ReadOrder = InvoiceOrder & { terms?: PaymentTerms | null }

export interface FieldChange {
  label: string
  from: string | null
  to: string | null
}

const FIELDS: { key: keyof InvoiceContent; label: string; show(content: InvoiceContent): string | null }[] = [
  { key: 'amountCents', label: 'Amount', show: ({ amountCents }) => formatCents(amountCents) },
  { key: 'invoiceDate', label: 'Invoice date', show: ({ invoiceDate }) => formatDate(invoiceDate) },
  { key: 'dueDate', label: 'Due date', show: ({ dueDate }) => formatDate(dueDate) },
  { key: 'purchaseOrder', label: 'Purchase order', show: ({ purchaseOrder }) => purchaseOrder },
  { key: 'terms', label: 'Terms', show: ({ terms }) => terms && describeTerms(terms) },
  { key: 'memo', label: 'Memo', show: ({ memo }) => memo },
]

export function contentOf(invoice: InvoiceContent): InvoiceContent {
  const { amountCents, invoiceDate, dueDate, purchaseOrder, terms, memo } = invoice
  return { amountCents, invoiceDate, dueDate, purchaseOrder, terms, memo }
}

/** What an invoice would say after the order. */
export function applyOrder(
  order: ReadOrder,
  agreedTerms: PaymentTerms | null,
  before?: InvoiceContent,
): InvoiceContent {
  const { amountCents, invoiceDate } = order
  const isCredit = amountCents < 0
  const keepsTerms = before && before.amountCents >= 0 && order.terms === undefined
  const terms = isCredit ? null : keepsTerms ? before.terms : (order.terms ?? agreedTerms)
  const keepsDueDate =
    order.dueDate === undefined &&
    before?.invoiceDate === invoiceDate &&
    isDeepStrictEqual(before.terms, terms)
  const countedDate = isCredit ? invoiceDate : dueDateOf(terms ?? USUAL_TERMS, invoiceDate)
  return {
    amountCents,
    invoiceDate,
    dueDate: keepsDueDate ? before.dueDate : (order.dueDate ?? countedDate),
    purchaseOrder: order.purchaseOrder === undefined ? (before?.purchaseOrder ?? null) : order.purchaseOrder,
    terms,
    memo: order.memo === undefined ? (before?.memo ?? null) : order.memo,
  }
}

/** In words, as an invoice's history keeps them. */
export function changesBetween(before: InvoiceContent, after: InvoiceContent): FieldChange[] {
  return FIELDS.filter(({ key }) => !isDeepStrictEqual(before[key], after[key])).map(({ label, show }) => ({
    label,
    from: show(before),
    to: show(after),
  }))
}
