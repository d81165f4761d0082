import type { receiptLines, receipts } from '@/db/schema/receivables'
import { groupBy } from '@/lib/core/collections'
import type { NewPosting } from './ledger'
import type { LedgerInvoice } from './load-books'
import type { Book } from './matching/book'
import { hasRoomFor } from './matching/evidence'
import { explainDifference, heldBackFor, type HeldBack } from './matching/explain-difference'
import { matchLine, type Match } from './matching/match-line'

export type ReceiptRow = typeof receipts.$inferSelect

export interface Allocation {
  /** Null for what is left on account. */
  invoiceId: string | null
  amountCents: number
}

export type OpenLine = typeof receiptLines.$inferSelect & { allocations: Allocation[] }
type LinePlace = Pick<OpenLine, 'sellerId' | 'receiptId' | 'position'>
export type NewDeduction = HeldBack & LinePlace & { buyerId: string; invoiceId: string | null }
export type LineOutcome = Omit<Match, 'state'> &
  Pick<OpenLine, 'receiptId' | 'position' | 'state' | 'isPosted'>

function sharesOf(line: OpenLine, { state, invoiceId }: Pick<OpenLine, 'state' | 'invoiceId'>): Allocation[] {
  if (state === 'resolved') return line.allocations
  return state === 'matched' ? [{ invoiceId, amountCents: line.paidCents }] : []
}

function reserve(book: Book<LedgerInvoice>, shares: readonly Allocation[], sign: 1 | -1): void {
  for (const { invoiceId, amountCents } of shares)
    if (invoiceId) book.get(invoiceId)!.reservedCents += sign * amountCents
}

function judge(
  line: OpenLine,
  book: Book<LedgerInvoice>,
  receipt: ReceiptRow,
): Pick<LineOutcome, keyof Match> {
  if (line.state === 'resolved') {
    // A person's decision yields to what has been posted since, but not to what is only under way.
    const misfit = line.allocations.find(
      ({ invoiceId, amountCents }) =>
        invoiceId && !hasRoomFor({ ...book.get(invoiceId)!, reservedCents: 0 }, amountCents),
    )
    if (!misfit) return { state: 'resolved', invoiceId: line.invoiceId, basis: line.basis, suggestion: null }
    const { id, number } = book.get(misfit.invoiceId!)!
    const reason = `It was applied to ${number}, which no longer has that much open.`
    return { state: 'suggested', invoiceId: null, basis: null, suggestion: { invoiceIds: [id], reason } }
  }
  if (!receipt.buyerId) return { state: 'unmatched', invoiceId: null, basis: null, suggestion: null }
  const match = matchLine(line, book, receipt)
  if (match.state !== 'matched' || !line.needsPerson) return match
  if (!match.invoiceId) return { ...match, state: 'unmatched' }
  const reason = `The line names ${book.get(match.invoiceId)!.number}, but it was taken back for a person to decide.`
  return { ...match, state: 'suggested', suggestion: { invoiceIds: [match.invoiceId], reason } }
}

/** Works out in memory all that a batch of receipts does to the books, so that it can be written as sets. */
export class Journal {
  readonly outcomes: { line: OpenLine; outcome: LineOutcome }[] = []
  readonly postings: NewPosting[] = []
  readonly deductions: NewDeduction[] = []

  enter(receipt: ReceiptRow, lines: readonly OpenLine[], book: Book<LedgerInvoice>): void {
    const posted: { line: OpenLine; invoiceId: string | null }[] = []
    for (const line of lines) {
      reserve(book, sharesOf(line, line), -1)
      const verdict = judge(line, book, receipt)
      const shares = sharesOf(line, verdict)
      const isPosted = receipt.status === 'received' && ['matched', 'resolved'].includes(verdict.state)
      this.outcomes.push({
        line,
        outcome: { ...verdict, receiptId: receipt.id, position: line.position, isPosted },
      })
      if (!isPosted) reserve(book, shares, 1)
      for (const share of isPosted ? shares : []) {
        this.post(receipt, line, share, book)
        posted.push({ line, invoiceId: share.invoiceId })
      }
    }
    // Only now, since several lines may pay one invoice between them.
    for (const [invoiceId, alike] of groupBy(posted, (one) => one.invoiceId)) {
      const invoice = invoiceId ? book.get(invoiceId) : undefined
      if (!invoice || invoice.openCents <= invoice.explainedCents) continue
      const amountCents = invoice.openCents - invoice.explainedCents
      this.holdBack(receipt, alike.at(-1)!.line, invoice, {
        kind: 'short_payment',
        amountCents,
        reason: null,
        memo: null,
      })
    }
  }

  private post(
    receipt: ReceiptRow,
    line: OpenLine,
    { invoiceId, amountCents }: Allocation,
    book: Book<LedgerInvoice>,
  ): void {
    const { sellerId, receiptId, position } = line
    const posting = { sellerId, receiptId, position, invoiceId, isAutomatic: line.state !== 'resolved' }
    if (amountCents !== 0) this.postings.push({ ...posting, kind: 'cash', amountCents })
    if (!invoiceId) {
      if (amountCents < 0)
        this.holdBack(receipt, line, undefined, heldBackFor(line.adjustments?.[0], -amountCents))
      return
    }
    const invoice = book.get(invoiceId)!
    invoice.openCents -= amountCents
    if (invoice.amountCents < 0) return

    // A line's discount and deductions cannot be shared out among the invoices of a split.
    const isSplit = line.allocations.filter((share) => share.invoiceId).length > 1
    const { discountCents, heldBack } = explainDifference(isSplit ? {} : line, invoice, receipt.date)
    if (discountCents > 0) this.postings.push({ ...posting, kind: 'discount', amountCents: discountCents })
    invoice.openCents -= discountCents
    invoice.discountedCents += discountCents
    // What is left of a deduction that was partly repaid is not held back a second time.
    const isRaised = (one: HeldBack): boolean =>
      one.kind === 'deduction' || invoice.explainedCents < invoice.openCents
    for (const one of heldBack.filter(isRaised)) this.holdBack(receipt, line, invoice, one)
    invoice.explainedCents = Math.min(invoice.explainedCents, invoice.openCents)
  }

  private holdBack(
    { buyerId }: ReceiptRow,
    line: OpenLine,
    invoice: LedgerInvoice | undefined,
    heldBack: HeldBack,
  ): void {
    if (!buyerId) return
    const { sellerId, receiptId, position } = line
    this.deductions.push({
      ...heldBack,
      sellerId,
      buyerId,
      receiptId,
      position,
      invoiceId: invoice?.id ?? null,
    })
    if (invoice) invoice.explainedCents += heldBack.amountCents
  }
}
