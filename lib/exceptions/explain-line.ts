import { formatCents, sumCents } from '@/lib/core/money'
import type { MatchBasis } from '@/lib/core/receivables'
import type { ReceiptLine } from './line-view'

const BASES: Record<MatchBasis, string> = {
  number: 'by its number',
  loose_number: 'by its number, ignoring prefix, punctuation and leading zeros',
  purchase_order: 'by its purchase order',
}

export function isException({ state, money }: ReceiptLine): boolean {
  return money !== 'void' && (state === 'suggested' || state === 'unmatched')
}

export function onAccountCents({ applications }: ReceiptLine): number {
  return sumCents(applications, ({ invoice, cashCents }) => (invoice ? 0 : cashCents))
}

/** Tells one state of a line from another, so that nobody undoes a decision that they have not seen. */
export function decisionOf({ state, applications }: ReceiptLine): string {
  return [state, ...applications.map(({ invoice, cashCents }) => `${invoice?.id ?? ''}=${cashCents}`)].join(
    ' ',
  )
}

/** How a line was applied, or why it was not. */
export function explainLine(line: ReceiptLine): string {
  if (line.money === 'void') return 'Its money did not come, or was taken back, so nothing is applied.'
  if (line.state === 'matched')
    return line.basis ? `Matched automatically, ${BASES[line.basis]}.` : 'A deduction that stands alone.'
  if (line.state === 'resolved') {
    const leftCents = onAccountCents(line)
    return leftCents <= 0 ? 'Applied by hand.' : `${formatCents(leftCents)} was left on account.`
  }
  return explainException(line)
}

function explainException({ customer, invoiceId, suggestion, invoice, purchaseOrder }: ReceiptLine): string {
  if (!customer) return 'The payer is not known.'
  if (invoiceId && suggestion) return suggestion.reason
  if (invoice && !suggestion) return 'No open invoice fits that number.'
  if (invoice) return 'The number does not name one invoice for certain.'
  if (purchaseOrder) return 'The purchase order does not name one invoice for certain.'
  return 'The payer named no invoice.'
}
