import type { Stream } from '@/lib/core/collections'
import { decimalFromCents } from '@/lib/core/money'

/** Text, a count, or an amount. Only text can come from a user, so only text is guarded. */
export type CsvCell = string | number | { cents: number } | null | undefined

export interface CsvColumn<Row> {
  header: string
  value: (row: Row) => CsvCell
}

// Spreadsheets skip leading spaces, and some take the full-width signs for the plain ones.
const STARTS_FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/
// Where the list separator is a semicolon or a tab, an unquoted one would start a new cell.
const NEEDS_QUOTES = /[",;\t\r\n]/

/** Writes RFC 4180 text: the header, then one piece for each batch of rows. */
export async function* writeCsv<Row>(
  columns: readonly CsvColumn<Row>[],
  batches: Stream<readonly Row[]>,
): AsyncGenerator<string> {
  yield writeRow(columns.map(({ header }) => header))
  for await (const rows of batches) {
    yield rows.map((row) => writeRow(columns.map(({ value }) => value(row)))).join('')
  }
}

function writeRow(cells: readonly CsvCell[]): string {
  return `${cells.map(writeCell).join(',')}\r\n`
}

function writeCell(cell: CsvCell): string {
  if (cell === null || cell === undefined) return ''
  if (typeof cell === 'number') return String(cell)
  if (typeof cell === 'object') return decimalFromCents(cell.cents)
  const text = STARTS_FORMULA.test(cell) ? `'${cell}` : cell
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text
}
