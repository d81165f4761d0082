import { CsvError, parse } from 'csv-parse/sync'
import { errorAt, type Problem } from '@/lib/core/problems'

export interface CsvRow {
  /** As a spreadsheet shows it: blank rows count, and a cell with line breaks is still one row. */
  number: number
  cells: string[]
}

const DELIMITERS = [',', ';', '\t']

/** Spreadsheets save UTF-8 with or without a mark, UTF-16, or the Windows code page. */
function decode(bytes: Uint8Array): string {
  const [first, second] = bytes
  if ((first === 0xff && second === 0xfe) || (first && second === 0))
    return new TextDecoder('utf-16le').decode(bytes)
  if ((first === 0xfe && second === 0xff) || (first === 0 && second))
    return new TextDecoder('utf-16be').decode(bytes)
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  } catch {
    // As a stream, since some releases of Node otherwise read this code page as Latin-1.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true })
  }
}

/** The one that splits the first line most, outside its quotes. */
function guessDelimiter(text: string): string {
  const header = (/\S[^\r\n]*/.exec(text)?.[0] ?? '').replace(/"[^"]*"/g, '')
  return DELIMITERS.reduce((best, each) =>
    header.split(each).length > header.split(best).length ? each : best,
  )
}

/** Reads a small file whole, as people save it. Blank rows are left out. */
export function readCsv(bytes: Uint8Array): { rows: CsvRow[] } | { problem: Problem } {
  const decoded = decode(bytes)
  if (decoded.includes('\0') || decoded.startsWith('PK\x03\x04')) {
    return {
      problem: errorAt(
        'file',
        'not_csv',
        'This is not a CSV file. In your spreadsheet, choose Save As and then CSV.',
      ),
    }
  }
  // Excel's hint, which it does not show as a row.
  const [hint = '', stated] = /^sep=([,;\t|])\r?\n/i.exec(decoded) ?? []
  const text = decoded.slice(hint.length)
  try {
    const records = parse(text, {
      delimiter: stated ?? guessDelimiter(text),
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: true,
    })
    const rows = records.map((cells, index) => ({ number: index + 1, cells }))
    return { rows: rows.filter(({ cells }) => cells.some((cell) => cell.trim() !== '')) }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error
    const message =
      'A quotation mark here is never closed. Remove it, or save the file again from a spreadsheet.'
    return { problem: errorAt(`row ${Number(error.records) + 1}`, 'unreadable_csv', message) }
  }
}
