import { addDays, type IsoDate } from '@/lib/core/dates'
import { invoiceNumberKey } from '@/lib/core/invoice-number'
import { sumCents } from '@/lib/core/money'
import { discountEarnedCents } from '@/lib/core/payment-terms'
import type { PaymentTerms } from '@/lib/core/receivables'
import type { Adjustment } from '@/lib/core/remittance'

/** A remittance line, as a reader or the database gives it. */
export interface MatchLine {
  kind: 'item' | 'adjustment'
  qualifier: string
  invoice: string
  paidCents: number
  grossCents?: number | null
  discountCents?: number | null
  adjustments?: readonly Adjustment[] | null
  purchaseOrder?: string | null
  invoiceDate?: IsoDate | null
}

export interface MatchInvoice {
  id: string
  number: string
  purchaseOrder: string | null
  amountCents: number
  openCents: number
  invoiceDate: IsoDate
  terms?: PaymentTerms | null
  cancelledAt?: Date | null
  /** Spoken for by earlier lines and by other payments under way. */
  reservedCents?: number
}

/** Under these the reference is an account, a contract or a purchase order, however like an invoice's it looks. */
const OTHER_THAN_INVOICES = new Set(['11', '12', 'AP', 'CT', 'PO'])

export function numberOf(line: MatchLine): string {
  if (OTHER_THAN_INVOICES.has(line.qualifier)) return ''
  return line.invoice || (line.kind === 'adjustment' && line.adjustments?.[0]?.reference) || ''
}

/** Some payers write their order's number where the invoice's belongs. */
export function purchaseOrderOf(line: MatchLine): string {
  return line.purchaseOrder || (line.qualifier === 'PO' ? line.invoice : numberOf(line))
}

/** A line that pays can only be for an invoice, and one that takes credit only for a credit memo. */
export function isSameSide(line: MatchLine, invoice: MatchInvoice): boolean {
  return (line.paidCents || line.grossCents || 0) < 0 === invoice.amountCents < 0
}

/** Signed as the invoice is. */
export function availableCents({
  amountCents,
  openCents,
  reservedCents = 0,
  cancelledAt,
}: MatchInvoice): number {
  if (cancelledAt) return 0
  return (amountCents < 0 ? Math.min : Math.max)(openCents - reservedCents, 0)
}

export function hasRoomFor(invoice: MatchInvoice, cents: number): boolean {
  const room = availableCents(invoice)
  return !invoice.cancelledAt && cents >= Math.min(room, 0) && cents <= Math.max(room, 0)
}

/** What the payer takes this line to clear. */
export function claimedCents(line: MatchLine): number {
  if (line.kind === 'adjustment') return line.paidCents
  return (
    line.paidCents + (line.discountCents ?? 0) - sumCents(line.adjustments ?? [], (one) => one.amountCents)
  )
}

export function earnedCents({ amountCents, invoiceDate, terms }: MatchInvoice, date: IsoDate): number {
  return terms && amountCents > 0 ? discountEarnedCents({ amountCents, invoiceDate, terms }, date) : 0
}

/** Each rung of the invoice's ladder, earned or not. */
export function offeredDiscounts(invoice: MatchInvoice): number[] {
  return (invoice.terms?.discounts ?? []).map(({ days }) =>
    earnedCents(invoice, addDays(invoice.invoiceDate, days)),
  )
}

/** The line accounts for all that is left of the invoice, to the cent. */
export function fitsAmount(line: MatchLine, invoice: MatchInvoice): boolean {
  const left = availableCents(invoice)
  if (left === 0) return false
  if (left === line.paidCents || left === claimedCents(line)) return true
  return offeredDiscounts(invoice).includes(left - line.paidCents)
}

/** Each is true or false only where both sides state it. */
export function compareDetails(
  line: MatchLine,
  invoice: MatchInvoice,
): { order?: boolean; gross?: boolean; date?: boolean } {
  const { purchaseOrder, grossCents, invoiceDate } = line
  // Many senders copy the amount paid into the gross, so that a gross equal to it denies nothing.
  const isGrossStated = typeof grossCents === 'number' && grossCents !== line.paidCents
  return {
    order:
      purchaseOrder && invoice.purchaseOrder
        ? invoiceNumberKey(purchaseOrder) === invoiceNumberKey(invoice.purchaseOrder)
        : undefined,
    gross: isGrossStated
      ? [invoice.amountCents, invoice.openCents, availableCents(invoice)].includes(grossCents)
      : undefined,
    date: invoiceDate ? invoiceDate === invoice.invoiceDate : undefined,
  }
}
