import { daysBetween, formatDate, type IsoDate } from '@/lib/core/dates'
import { prefixesClash } from '@/lib/core/invoice-number'
import { formatCents } from '@/lib/core/money'
import type { MatchBasis } from '@/lib/core/receivables'
import type { Book } from './book'
import {
  availableCents,
  compareDetails,
  fitsAmount,
  hasRoomFor,
  isSameSide,
  numberOf,
  purchaseOrderOf,
  type MatchInvoice,
  type MatchLine,
} from './evidence'
import { rankInBook, type Candidate } from './rank-candidates'

/** A payment older than its invoice by more than this was likelier for an earlier one of the same number. */
const DAYS_PAID_AHEAD = 30

export interface Match {
  state: 'matched' | 'suggested' | 'unmatched'
  /** Null for a `matched` line only if it is a deduction that stands alone. */
  invoiceId: string | null
  basis: MatchBasis | null
  suggestion: Candidate | null
}

export interface MatchReceipt {
  date: IsoDate
  isOverstated?: boolean
}

interface Reference {
  invoice: MatchInvoice
  basis: MatchBasis
}

function findReference(line: MatchLine, book: Book): Reference | undefined {
  const number = numberOf(line)
  const alike = book.numbered(number)
  const exact = alike.find((invoice) => invoice.number === number)
  if (exact) return { invoice: exact, basis: 'number' }
  // An adjustment's reference is the buyer's own numbering, which may resemble the seller's by chance.
  if (line.kind === 'adjustment') return undefined

  const fitting = alike.filter((invoice) => isSameSide(line, invoice))
  if (fitting.length === 1) return { invoice: fitting[0]!, basis: 'loose_number' }

  const [ordered, another] = book
    .ordered(purchaseOrderOf(line))
    .filter((invoice) => isSameSide(line, invoice))
  if (!ordered || another || (fitting.length > 0 && !fitting.includes(ordered))) return undefined
  // An unknown number may be that of the order's next invoice, which has yet to arrive.
  if (number && fitting.length === 0 && !fitsAmount(line, ordered)) return undefined
  return { invoice: ordered, basis: 'purchase_order' }
}

/** Numbers run in sequence, so a slip often lands on another real invoice. Only the rest of the line can tell. */
function findContradiction(line: MatchLine, { invoice, basis }: Reference, book: Book): string | undefined {
  const { order, gross, date } = compareDetails(line, invoice)
  const isFit = fitsAmount(line, invoice)
  if (order === false) return `its purchase order is ${invoice.purchaseOrder}, not ${line.purchaseOrder}`
  if (gross === false && !isFit)
    return `it is for ${formatCents(invoice.amountCents)}, not ${formatCents(line.grossCents!)}`
  if (basis === 'loose_number' && !isFit && !gross && prefixesClash(numberOf(line), invoice.number))
    return 'its prefix and its amount are both different'
  // Some payers give the day on which they booked the invoice, so a date alone decides nothing.
  const otherDate = `it is dated ${formatDate(invoice.invoiceDate)}, which is not the date on the line`
  if (date === false && !gross && !order && (!isFit || basis === 'purchase_order')) return otherDate
  if (isFit ? date !== false : gross) return undefined

  const rival = book
    .oneSlipFrom(numberOf(line))
    .filter((other) => other !== invoice && isSameSide(line, other) && fitsAmount(line, other))
    .map((other) => compareDetails(line, other))
    .find((other) => other.order !== false && (isFit ? other.date : !(date && !other.date)))
  if (!rival) return undefined
  return isFit ? otherDate : 'the amount is that of another invoice'
}

function describeNoRoom(line: MatchLine, invoice: MatchInvoice): string {
  const { number, amountCents, openCents } = invoice
  if (invoice.cancelledAt) return `${number} was cancelled.`
  if (!isSameSide(line, invoice))
    return amountCents < 0
      ? `${number} is a credit memo, but this line pays it.`
      : `${number} is an invoice, but this line takes credit for it.`
  if (openCents === 0) return `${number} is already ${amountCents < 0 ? 'used' : 'paid'}.`
  const left = availableCents(invoice)
  const excess = formatCents(Math.abs(line.paidCents - left))
  return left === openCents
    ? `This is ${excess} more than is open on ${number}.`
    : `This is ${excess} more than is left on ${number} after other lines and payments under way.`
}

function findObstacle(line: MatchLine, invoice: MatchInvoice, receipt: MatchReceipt): string | undefined {
  if (!hasRoomFor(invoice, line.paidCents)) return describeNoRoom(line, invoice)
  if (receipt.isOverstated)
    return `The line names ${invoice.number}, but the lines add up to more than the money.`
  const daysAhead = daysBetween(receipt.date, invoice.invoiceDate)
  if (daysAhead > DAYS_PAID_AHEAD)
    return `The line names ${invoice.number}, but was paid ${daysAhead} days before its date.`
  return undefined
}

/** Whether the line's own reference settles it, so that no other invoice of the customer need be loaded. */
export function isPlain(line: MatchLine, book: Book): boolean {
  if (line.kind === 'adjustment' && line.paidCents <= 0) return true
  const invoice = findReference(line, book)?.invoice
  if (!invoice || !hasRoomFor(invoice, line.paidCents)) return false
  const details = compareDetails(line, invoice)
  return fitsAmount(line, invoice) && !Object.values(details).includes(false)
}

/** Judges one line against one customer's invoices. The caller reserves what a `matched` line takes. */
export function matchLine(line: MatchLine, book: Book, receipt: MatchReceipt): Match {
  const reference = findReference(line, book)
  const none = { invoiceId: null, basis: null, suggestion: null }
  const isDeduction = line.kind === 'adjustment' && line.paidCents <= 0
  if (isDeduction && !(reference && reference.invoice.amountCents < 0)) return { ...none, state: 'matched' }
  if (!reference) {
    const [suggestion] = rankInBook(line, book)
    return suggestion ? { ...none, state: 'suggested', suggestion } : { ...none, state: 'unmatched' }
  }

  const { invoice, basis } = reference
  const contradiction = findContradiction(line, reference, book)
  const doubt = contradiction
    ? `The line names ${invoice.number}, but ${contradiction}.`
    : findObstacle(line, invoice, receipt)
  if (!doubt) return { state: 'matched', invoiceId: invoice.id, basis, suggestion: null }

  const rival = rankInBook(line, book).find(
    ({ invoiceIds }) =>
      !invoiceIds.includes(invoice.id) &&
      invoiceIds.length === 1 &&
      fitsAmount(line, book.get(invoiceIds[0]!)!),
  )
  const isRivalLikelier = rival && (contradiction || !fitsAmount(line, invoice))
  return {
    ...(contradiction ? none : { invoiceId: invoice.id, basis }),
    state: 'suggested',
    suggestion: isRivalLikelier
      ? { invoiceIds: rival.invoiceIds, reason: `${doubt} ${rival.reason}` }
      : { invoiceIds: [invoice.id], reason: doubt },
  }
}
