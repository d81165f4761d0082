import type { invoices } from '@/db/schema/invoices'
import { newId } from '@/lib/core/ids'
import { invoiceNumberKey } from '@/lib/core/invoice-number'
import type { InvoiceChange, InvoiceContent, InvoiceOrderField } from '@/lib/core/invoice-order'
import { formatCents } from '@/lib/core/money'
import { errorAt, warningAt, type Problem } from '@/lib/core/problems'
import type { Outcome } from '@/lib/core/vocabulary'
import type { Party, Relationship } from '@/lib/intake/admission/relationships'
import { placeIn } from './check-invoice'
import { applyOrder, changesBetween, contentOf, type FieldChange, type ReadOrder } from './invoice-content'

export type StoredInvoice = typeof invoices.$inferSelect

/** What is already known under an order's number. */
export interface Precedent {
  invoice: StoredInvoice
  /** A payment that has not been sent names it. */
  isUnderWay: boolean
  /** Where the same load had it before. */
  seenAt?: string
}

export interface InvoiceVerdict {
  order: ReadOrder
  outcome: Outcome
  problems: Problem[]
  customer?: Party
  /** As it stands once the verdict is stored. */
  invoice?: StoredInvoice
  change?: InvoiceChange
  changes?: FieldChange[]
}

type Ruling = Omit<InvoiceVerdict, 'order' | 'customer'>

function refuse(order: ReadOrder, field: InvoiceOrderField, code: string, message: string): Ruling {
  return { outcome: 'rejected', problems: [errorAt(placeIn(order, field), code, message)] }
}

function ignore(order: ReadOrder, invoice: StoredInvoice, code: string, message: string): Ruling {
  return { outcome: 'duplicate', invoice, problems: [warningAt(placeIn(order, 'number'), code, message)] }
}

function issue(order: ReadOrder, { seller, buyer, status, terms }: Relationship, now: Date): Ruling {
  if (status === 'ended') {
    const message = `Your agreement with ${buyer.name} has ended, so it takes no new invoices. Make a new agreement first.`
    return refuse(order, 'customer', 'agreement_not_active', message)
  }
  const invoice = {
    ...applyOrder(order, terms.paymentTerms),
    id: newId('inv'),
    sellerId: seller.id,
    buyerId: buyer.id,
    number: order.number,
    numberKey: invoiceNumberKey(order.number),
    openCents: order.amountCents,
    earlierVersions: null,
    uploadId: null,
    createdAt: now,
    cancelledAt: null,
  }
  return { outcome: 'accepted', change: 'issued', invoice, problems: [] }
}

function cancel(order: ReadOrder, precedent: Precedent | undefined, now: Date): Ruling {
  if (!precedent) {
    const message = `This customer has no invoice ${order.number} to cancel. Check the number and the customer.`
    return refuse(order, 'number', 'invoice_not_found', message)
  }
  const { invoice, isUnderWay } = precedent
  if (invoice.cancelledAt) return { outcome: 'duplicate', invoice, problems: [] }
  if (invoice.openCents !== invoice.amountCents) {
    const applied = formatCents(Math.abs(invoice.amountCents - invoice.openCents))
    const message = `${invoice.number} cannot be cancelled, because ${applied} of it is already applied. Issue a credit memo, or undo what was applied first.`
    return refuse(order, 'number', 'invoice_has_postings', message)
  }
  if (isUnderWay) {
    const message = `${invoice.number} cannot be cancelled while a payment for it is under way. Have the payment cancelled first, or issue a credit memo.`
    return refuse(order, 'number', 'payment_under_way', message)
  }
  return { outcome: 'accepted', change: 'cancelled', invoice: { ...invoice, cancelledAt: now }, problems: [] }
}

function correct(order: ReadOrder, { invoice, seenAt }: Precedent, { terms }: Relationship): Ruling {
  const { number, amountCents, openCents } = invoice
  const earlier = invoice.earlierVersions ?? []
  const repeats = (version: InvoiceContent): boolean =>
    changesBetween(version, applyOrder(order, terms.paymentTerms, version)).length === 0

  if (invoice.cancelledAt) {
    const isOld =
      order.intent !== 'issue' && order.intent !== 'correct' && [invoice, ...earlier].some(repeats)
    if (isOld)
      return ignore(order, invoice, 'stays_cancelled', `${number} was cancelled, and stays cancelled.`)
    const message = `${number} was cancelled, and its number cannot be used again. Issue an invoice with a new number.`
    return refuse(order, 'number', 'invoice_cancelled', message)
  }
  if (repeats(invoice)) return { outcome: 'duplicate', invoice, problems: [] }
  if (order.intent === 'issue') {
    const message = `This customer already has ${number}, for ${formatCents(amountCents)}. Give another number, or correct that invoice on its own page.`
    return refuse(order, 'number', 'invoice_exists', message)
  }
  if (order.intent !== 'correct' && earlier.some(repeats)) {
    const message = `This is an earlier version of ${number}, which was corrected since. The correction stands. To go back, correct the invoice on its own page.`
    return ignore(order, invoice, 'corrected_since', message)
  }
  if (seenAt && order.intent !== 'replace') {
    const message = `${number} is also at ${seenAt}, with other content. Give each invoice once, with its total.`
    return refuse(order, 'number', 'invoice_repeated', message)
  }
  const appliedCents = amountCents - openCents
  if (appliedCents !== 0 && (order.amountCents - appliedCents) * Math.sign(appliedCents) < 0) {
    const message = `${number} cannot be corrected to ${formatCents(order.amountCents)}, because ${formatCents(appliedCents)} is already applied to it. Issue a credit memo for the difference, or undo what was applied first.`
    return refuse(order, 'amountCents', 'below_applied', message)
  }
  const content = applyOrder(order, terms.paymentTerms, invoice)
  const earlierVersions = [...earlier, contentOf(invoice)]
  return {
    outcome: 'accepted',
    change: 'corrected',
    changes: changesBetween(invoice, content),
    invoice: { ...invoice, ...content, earlierVersions, openCents: content.amountCents - appliedCents },
    problems: [],
  }
}

/** Decides what a sound order does, given what is already there under its number. */
export function judgeInvoice(
  order: ReadOrder,
  relationship: Relationship,
  precedent: Precedent | undefined,
  now: Date,
): InvoiceVerdict {
  const ruling =
    order.intent === 'cancel'
      ? cancel(order, precedent, now)
      : precedent
        ? correct(order, precedent, relationship)
        : issue(order, relationship, now)
  return { ...ruling, order, customer: relationship.buyer, problems: [...order.problems, ...ruling.problems] }
}
