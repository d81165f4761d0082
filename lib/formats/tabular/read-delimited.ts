import { CsvError, parse } from 'csv-parse'
import { LIMITS } from '@/lib/core/limits'
import { decodeText, detectTextEncoding } from '../text-encoding'
import { tidyCell } from './cell-text'
import { isKnownHeader } from './columns'
import { type OpenFile, type Row, type Table, UnreadableTable } from './table'

/** The comma comes last and loses a tie, since it is also a decimal mark. */
const DELIMITERS = ['\t', ';', '|', ',']
/** Excel's hint, which it does not show as a row. */
const HINT = /^"?sep=([^\r\n"])"?[,;\t]*(?:\r\n|\n|\r)/i

export async function readDelimited(open: OpenFile, head: string): Promise<Table> {
  const encoding = await detectTextEncoding(open)
  const stated = HINT.exec(head)?.[1]
  const delimiter = stated ?? chooseDelimiter(head)
  const rows = (): AsyncGenerator<Row[]> => readRows(decodeText(open(), encoding), delimiter, stated ? 1 : 0)
  return { format: 'csv', delimiter, countsFrom1904: false, sheets: [{ name: '', isHidden: false, rows }] }
}

/** The one that sets known headers apart, or else the one that splits the most lines alike. */
function chooseDelimiter(head: string): string {
  const lines = head
    .replace(/"([^"]*)"/g, (_, quoted: string) => quoted.replace(/[\t;|,\r\n]/g, ' '))
    .split(/[\r\n]+/, LIMITS.headerSearchRows)
  const scores = DELIMITERS.map((delimiter) => {
    const splits = lines.map((line) => line.split(delimiter, LIMITS.tableColumns))
    const headers = Math.max(...splits.map((cells) => cells.filter(isKnownHeader).length))
    const alike = splits.map(
      ({ length }) => (length - 1) * splits.filter((each) => each.length === length).length,
    )
    return { delimiter, headers: headers > 1 ? headers : 0, alike: Math.max(...alike) }
  })
  const best = scores.sort((a, b) => b.headers - a.headers || b.alike - a.alike)[0]!
  return best.alike > 0 ? best.delimiter : ','
}

async function* readRows(
  pieces: AsyncIterable<string>,
  delimiter: string,
  hintLines: number,
): AsyncGenerator<Row[]> {
  let rows: Row[] = []
  let number = -hintLines
  const parser = parse({
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    ltrim: true,
    max_record_size: LIMITS.tableRowBytes,
    on_record(record: string[]) {
      if (++number < 1) return null
      if (record.some((cell) => swallowsRows(cell, delimiter, record.length))) throw strayQuote(number)
      if (record.slice(LIMITS.tableColumns).some(Boolean)) throw rowTooLong(number)
      const cells = record.slice(0, LIMITS.tableColumns).map(tidyCell)
      if (cells.some(Boolean)) rows.push({ number, cells })
      return null
    },
  })
  // Each error also reaches the callback below.
  parser.on('error', () => {})
  const feed = async function* (piece?: string): AsyncGenerator<Row[]> {
    const error = await new Promise((done) =>
      piece === undefined ? parser.end(done) : parser.write(piece, done),
    )
    if (rows.length > 0) yield rows
    rows = []
    if (!error) return
    if (!(error instanceof CsvError)) throw error as Error
    throw error.code === 'CSV_MAX_RECORD_SIZE' ? rowTooLong(number + 1) : strayQuote(number + 1)
  }

  // The parser does not count delimiters toward a row's size.
  let unbroken = 0
  for await (const piece of pieces) {
    unbroken = /[\r\n]/.test(piece) ? 0 : unbroken + piece.length
    if (unbroken > LIMITS.tableRowBytes) throw rowTooLong(number + 1)
    yield* feed(piece)
  }
  yield* feed()
}

/** Two stray quotation marks make one cell of all between them, and the rows in it would go unpaid. */
function swallowsRows(cell: string, delimiter: string, width: number): boolean {
  if (!/[\r\n]/.test(cell)) return false
  const delimiters = cell.split(delimiter).length - 1
  const looksStray = cell.startsWith('"') || cell.startsWith(delimiter) || /^[\r\n]/.test(cell)
  const lineBreaks = cell.split(/\r\n|\n|\r/).length - 1
  return looksStray
    ? delimiters >= width - 1
    : width > 2 && delimiters === lineBreaks * (width - 1) && /\d[.,]\d\d/.test(cell)
}

function strayQuote(row: number): UnreadableTable {
  const message =
    'A quotation mark here is never closed. Remove it, or save the file again from a spreadsheet.'
  return new UnreadableTable(`row ${row}`, 'unreadable_csv', message)
}

function rowTooLong(row: number): UnreadableTable {
  const message = `A row can have ${LIMITS.tableColumns.toLocaleString('en-US')} columns and ${LIMITS.tableRowBytes / 2 ** 20} MiB of text. Remove other columns, or look here for a quotation mark that is never closed.`
  return new UnreadableTable(`row ${row}`, 'row_too_long', message)
}
