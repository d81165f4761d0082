import { COLUMNS as SHEET_COLUMNS, headerKey, keysOf } from '@/lib/formats/tabular/columns'
import type { Field } from '@/lib/core/sheet-columns'
import { COLUMNS, type Column } from './draft-lines'

/** A bare `amount` may be before or after discounts, and is settled before any row is read. */
export type PastedColumn = Column | 'paid' | 'amount'
export type AmountMeaning = 'gross' | 'paid'

/** The headers of an uploaded spreadsheet are understood here too. */
const COLUMN_OF_FIELD: Partial<Record<Field, PastedColumn>> = {
  invoice: 'invoice',
  gross: 'gross',
  discount: 'discount',
  deduction: 'deduction',
  reason: 'reason',
  amount: 'paid',
}

/** A paste may also come from a list of open invoices, where a bare amount is not yet what is paid. */
const FURTHER_HEADINGS: Partial<Record<PastedColumn, string[]>> = {
  invoice: ['Invoices', 'Document'],
  gross: ['Billed'],
  discount: ['Discounts'],
  deduction: ['Deducted', 'Chargeback'],
  paid: ['To Pay'],
  amount: ['Amount', 'Total', 'Total Amount', 'Amount Due', 'Balance'],
}

const COLUMN_OF_HEADING = new Map([
  ...SHEET_COLUMNS.payments.flatMap((column) =>
    keysOf(column)
      // An adjustment may add to an invoice, and the grid's deductions only take away.
      .filter((key) => !/^adjustments?(amount)?$/.test(key))
      .map((key) => [key, COLUMN_OF_FIELD[column.field]] as const),
  ),
  ...Object.entries(FURTHER_HEADINGS).flatMap(([column, headings]) =>
    headings.map((heading) => [headerKey(heading), column as PastedColumn] as const),
  ),
])

/** Without a header, cells are taken in the order that the grid shows them. */
export const GRID_ORDER: PastedColumn[] = [...COLUMNS, 'paid']

/** What each cell of a header row names, or undefined if the row is not a header. */
export function readHeader(row: string[]): (PastedColumn | undefined)[] | undefined {
  const columns = row.map((cell) => COLUMN_OF_HEADING.get(headerKey(cell)))
  const named = columns.filter(Boolean)
  return named.length >= 2 || (row.length === 1 && named[0] === 'invoice') ? columns : undefined
}

/** What the bare amount column must be, given the others. Undefined when only the person can know. */
export function inferAmountMeaning(filled: (column: PastedColumn) => boolean): AmountMeaning | undefined {
  if (filled('gross')) return 'paid'
  if (filled('paid')) return 'gross'
  return filled('discount') || filled('deduction') ? undefined : 'gross'
}
