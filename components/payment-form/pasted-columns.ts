import { matchKey } from '@/lib/core/text'
import { COLUMNS, type Column } from './draft-lines'

/** A bare `amount` may be before or after discounts, and is settled before any row is read. */
export type PastedColumn = Column | 'paid' | 'amount'
export type AmountMeaning = 'gross' | 'paid'

const HEADINGS: Record<PastedColumn, string> = {
  invoice:
    'invoice invoices inv invoiceno invoicenumber invoicenum invoiceid invno invnum invnumber bill billno billnumber document documentno documentnumber docno',
  gross:
    'gross grossamount grossamt invoiceamount invoiceamt invamount invamt invoicetotal originalamount billed',
  discount: 'discount discounts disc discountamount discountamt discamt discounttaken',
  deduction: 'deduction deductions deductionamount deductionamt deducted shortpay chargeback',
  reason: 'reason reasoncode deductionreason adjustmentreason',
  paid: 'paid amountpaid amtpaid paidamount net netamount netamt netpaid payment paymentamount amounttopay topay',
  amount: 'amount amt amountusd total amountdue balance',
}

const COLUMN_OF_HEADING = new Map(
  Object.entries(HEADINGS).flatMap(([column, headings]) =>
    headings.split(' ').map((heading) => [heading, column as PastedColumn] as const),
  ),
)

/** Without a header, cells are taken in the order that the grid shows them. */
export const GRID_ORDER: PastedColumn[] = [...COLUMNS, 'paid']

/** What each cell of a header row names, or undefined if the row is not a header. */
export function readHeader(row: string[]): (PastedColumn | undefined)[] | undefined {
  // `Discount %` is a rate, though it reads as `discount` once punctuation is ignored.
  const columns = row.map((cell) => (cell.includes('%') ? undefined : COLUMN_OF_HEADING.get(matchKey(cell))))
  const named = columns.filter(Boolean)
  return named.length >= 2 || (row.length === 1 && named[0] === 'invoice') ? columns : undefined
}

/** What the bare amount column must be, given the others. Undefined when only the person can know. */
export function inferAmountMeaning(filled: (column: PastedColumn) => boolean): AmountMeaning | undefined {
  if (filled('gross')) return 'paid'
  if (filled('paid')) return 'gross'
  return filled('discount') || filled('deduction') ? undefined : 'gross'
}
