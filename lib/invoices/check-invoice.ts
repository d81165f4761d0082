import type { InvoiceOrder, InvoiceOrderField } from '@/lib/core/invoice-order'
import { LIMITS } from '@/lib/core/limits'
import { formatCents } from '@/lib/core/money'
import { readTerms, TERMS_REMEDY } from '@/lib/core/payment-terms'
import { errorAt, warningAt } from '@/lib/core/problems'
import { cleanText, shorten } from '@/lib/core/text'
import type { ReadOrder } from './invoice-content'

export function placeIn(order: InvoiceOrder, field: InvoiceOrderField): string {
  return order.locate?.(field) ?? order.location
}

function tidy(text: string | null | undefined): string | null | undefined {
  return text && (cleanText(text) || null)
}

/** The order with its text cleaned and its terms read, and with all that is wrong with it alone. */
export function checkInvoice(order: InvoiceOrder): ReadOrder {
  const problems = [...order.problems]
  const refuse = (field: InvoiceOrderField, code: string, message: string): number =>
    problems.push(errorAt(placeIn(order, field), code, message))
  const number = cleanText(order.number)
  const purchaseOrder = tidy(order.purchaseOrder)
  const memo = tidy(order.memo)
  const tooLong = `is longer than ${LIMITS.invoiceChars} characters, so no remittance could quote it. Shorten it.`

  if (number === '') refuse('number', 'invoice_invalid', 'The invoice has no number. Give it one.')
  if (number.length > LIMITS.invoiceChars)
    refuse('number', 'invoice_invalid', `The invoice number ${tooLong}`)
  if (purchaseOrder && purchaseOrder.length > LIMITS.invoiceChars)
    refuse('purchaseOrder', 'invoice_invalid', `The purchase order number ${tooLong}`)
  if (Math.abs(order.amountCents) > LIMITS.lineCents) {
    const message = `An invoice can be for at most ${formatCents(LIMITS.lineCents)}. Check the amount.`
    refuse('amountCents', 'amount_too_large', message)
  }
  if (order.dueDate && order.dueDate < order.invoiceDate)
    refuse('dueDate', 'due_before_invoice', 'The due date is before the invoice date. Correct one of them.')

  const terms = typeof order.terms === 'string' ? readTerms(order.terms) : order.terms
  if (typeof order.terms === 'string' && !terms) {
    const cause = `The terms “${shorten(cleanText(order.terms), LIMITS.memoChars)}” were not understood`
    // An export's own wording need not stop it, if the due date is there too. A person can simply retype.
    if (order.dueDate && (order.intent === 'save' || order.intent === 'replace')) {
      const message = `${cause}, so the due date is used with the agreement's terms. ${TERMS_REMEDY}`
      problems.push(warningAt(placeIn(order, 'terms'), 'terms_not_understood', message))
    } else refuse('terms', 'terms_not_understood', `${cause}. ${TERMS_REMEDY}`)
  }
  return { ...order, number, purchaseOrder, terms, memo: memo && shorten(memo, LIMITS.memoChars), problems }
}
