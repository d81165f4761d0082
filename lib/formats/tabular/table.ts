import type { Stream } from '@/lib/core/collections'
import type { IsoDate } from '@/lib/core/dates'
import type { Side } from '@/lib/core/payment-order'
import type { Problem } from '@/lib/core/problems'
import type { RemittanceLine } from '@/lib/core/remittance'
import type { TableKind, Field, ColumnMapping } from '@/lib/core/sheet-columns'

/** `csv` is any delimited text. */
export type TableFormat = 'csv' | 'xlsx'

/** Gives the file from its start, each time that it is called. */
export type OpenFile = () => Stream<Uint8Array>

/** A workbook's cell that is not text. `text` is what a person would take it for: `000123`, `2027-03-04`. */
export type TypedCell =
  /** `value` is plain decimal digits. `unit` is a `%` or a foreign currency that its format shows. */
  | { type: 'number'; text: string; value: string; unit?: string }
  | { type: 'date'; text: string }
  /** A formula that was saved without its result. */
  | { type: 'formula'; text: string }
  /** Below the first row of a merged cell, which holds `origin`. */
  | { type: 'merged'; text: string; origin: Cell }

export type Cell = string | TypedCell

export interface Row {
  /** As a spreadsheet shows it: empty rows count, and a cell with line breaks is still one row. */
  number: number
  cells: Cell[]
  isHidden?: boolean
}

export interface Sheet {
  /** Empty for delimited text. */
  name: string
  isHidden: boolean
  /** The rows that are not empty, in batches. Each call reads them anew. */
  rows(): AsyncGenerator<Row[]>
}

export interface Table {
  format: TableFormat
  sheets: Sheet[]
  /** What separates the cells of delimited text. */
  delimiter?: string
  /** Whether date serials count from 1904, as in workbooks from old Macs. */
  countsFrom1904: boolean
}

/** Where a sheet's columns are. The rows of one sheet share one. */
export interface Layout {
  /** Set only when the workbook has several sheets to read. */
  sheet?: string
  headerRow: number
  /** Every column's header, from column A on. Empty where it has none. */
  headers: string[]
  mapping: ColumnMapping
}

export interface PaymentRow {
  row: number
  layout: Layout
  /** The other party's code, id or name. */
  party: string
  /** The sender's side: `buyer` under a Payee column, `seller` under a Customer column. */
  side: Side
  reference?: string
  date?: IsoDate
  line: RemittanceLine
}

export interface InvoiceRow {
  row: number
  layout: Layout
  customer: string
  invoice: string
  amountCents: number
  invoiceDate: IsoDate
  dueDate?: IsoDate
  purchaseOrder?: string
  terms?: string
}

/** What a person needs in order to say which column is which. */
export interface TablePreview {
  headerRow: number
  /** No two are alike: a repeated header is `Amount (2)`, and a missing one `Column C`. */
  headers: string[]
  /** The first rows below the headers, a cell for each header. */
  rows: { number: number; cells: string[] }[]
  /** The columns that were recognized, or that the given mapping names. */
  mapping: ColumnMapping
}

export interface RowReading<Item> {
  /** Unknown when the file could not be opened as a table. */
  format?: TableFormat
  kind: TableKind
  /** Of the first sheet to be read. Missing when the file has no rows at all. */
  preview?: TablePreview
  /** A column is missing or claimed twice, and a `ColumnMapping` would settle it. No rows come then. */
  needsMapping: boolean
  /** The rows that could be read. Walk them once, to the end, even if only the problems matter. */
  batches: AsyncIterable<Item[]>
  /** Complete once `batches` has ended. After any error, no row of the file may be used. */
  problems(): Problem[]
  /** How many rows had an error and were left out, once `batches` has ended. */
  badRows(): number
}

export function textOf(cell: Cell | undefined): string {
  return typeof cell === 'string' ? cell : (cell?.text ?? '')
}

/** `row 7, column Amount`, or `sheet March, row 7` in a workbook with several sheets. */
export function locateCell({ layout, row }: { layout: Layout; row: number }, field?: Field): string {
  const header = field && layout.mapping[field]
  return `${layout.sheet ? `sheet ${layout.sheet}, ` : ''}row ${row}${header ? `, column ${header}` : ''}`
}

/** Thrown by `readTable` and by a sheet's rows, when nothing further can be read. */
export class UnreadableTable extends Error {
  override readonly name = 'UnreadableTable'
  readonly problem: Problem

  constructor(location: string, code: string, message: string) {
    super(message)
    this.problem = { severity: 'error', code, message, location }
  }
}

/** Why a cell cannot be read. Its place is added by the row's reader. */
export class CellFault {
  constructor(
    readonly code: string,
    readonly message: string,
  ) {}
}
