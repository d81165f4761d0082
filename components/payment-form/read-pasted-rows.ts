import { decimalFromCents, formatCents, parseTypedCents, sumCents } from '@/lib/core/money'
import { tidyCell } from '@/lib/formats/tabular/cell-text'
import { COLUMN_LABELS, newLine, type DraftLine } from './draft-lines'
import {
  GRID_ORDER,
  inferAmountMeaning,
  readHeader,
  type AmountMeaning,
  type PastedColumn,
} from './pasted-columns'

export interface PasteNote {
  isWarning: boolean
  message: string
}

export type Paste =
  | { kind: 'lines'; lines: DraftLine[]; notes: PasteNote[] }
  /** The column under `heading` could be either. Ask, and read again with the answer. */
  | { kind: 'question'; heading: string }
  | { kind: 'refused'; message: string }

type Row = Partial<Record<PastedColumn, string>> & { isTotal: boolean }

const AMOUNT_COLUMNS = ['gross', 'discount', 'deduction', 'paid'] as const
const LABELS = { ...COLUMN_LABELS, paid: 'Amount paid', amount: 'Amount' }
const TOTAL_LABEL = /(^|\s)(sub-?)?totals?(\s|:|$)/i
/** Accounting formats show zero as a dash. */
const DASH = /^\$?\s*[-–—]$/
/** A report may have a title and a date above its header. */
const ROWS_SEARCHED_FOR_HEADER = 5

const centsOf = (text?: string): number | undefined => (text ? parseTypedCents(text) : 0)

function toRow(cells: string[], columns: (PastedColumn | undefined)[]): Row {
  const row: Row = { isTotal: false }
  columns.forEach((column, index) => {
    const text = tidyCell(cells[index] ?? '')
    if (column && text && !DASH.test(text)) row[column] = text
  })
  row.isTotal = (row.invoice ? [row.invoice] : cells).some((cell) => TOTAL_LABEL.test(cell))
  return row
}

function toLine(row: Row): DraftLine {
  const [gross, discount, deduction, paid] = AMOUNT_COLUMNS.map((column) => centsOf(row[column]))
  if (!row.paid) return newLine(row)
  const stated = (text: Partial<Row>): DraftLine => ({
    ...newLine({ ...row, ...text }),
    statedPaid: row.paid,
  })
  if (!row.gross && !row.discount && !row.deduction) return newLine({ ...row, gross: row.paid })
  if (gross === undefined || discount === undefined || deduction === undefined || paid === undefined)
    return stated({})
  if (!row.gross) {
    const standsAlone = discount === 0 && paid === -deduction && !row.invoice
    const isPlain = discount >= 0 && deduction >= 0
    return stated(isPlain && !standsAlone ? { gross: decimalFromCents(paid + discount + deduction) } : {})
  }
  // Some reports show what was taken off as negative. The row's own arithmetic proves when they do.
  if (gross - Math.abs(discount) - Math.abs(deduction) !== paid) return stated({})
  return stated({
    ...(discount < 0 && { discount: decimalFromCents(-discount) }),
    ...(deduction < 0 && { deduction: decimalFromCents(-deduction) }),
  })
}

/** The first amount in which a totals row differs from the rows that it sums. */
function describeDifference(total: Row, rows: Row[]): string | undefined {
  for (const column of AMOUNT_COLUMNS.filter((name) => total[name])) {
    const sum = sumCents(rows, (row) => centsOf(row[column]) ?? 0)
    if (centsOf(total[column]) !== sum)
      return `${total[column]} under ${LABELS[column]}, but the rows that can be read come to ${formatCents(sum)}`
  }
  return undefined
}

/** Takes totals and subtotals out, checking each against the rows since the last one, or against all. */
function separateTotals(all: Row[]): { rows: Row[]; notes: PasteNote[] } {
  const rows: Row[] = []
  const differences: string[] = []
  let [groupStart, totals] = [0, 0]
  for (const row of all) {
    const isBareLast = row === all.at(-1) && rows.length > 0 && !row.invoice && Boolean(row.gross ?? row.paid)
    if (!row.isTotal && !(isBareLast && !describeDifference(row, rows))) {
      rows.push(row)
      continue
    }
    const difference = describeDifference(row, rows.slice(groupStart)) && describeDifference(row, rows)
    if (difference) differences.push(difference)
    groupStart = rows.length
    totals++
  }
  const message = differences[0]
    ? `A totals row says ${differences[0]}. Check that every row was copied. The totals row is not paid.`
    : 'The totals row agrees with the lines, and is not paid.'
  return { rows, notes: totals > 0 ? [{ isWarning: differences.length > 0, message }] : [] }
}

function describeLayout(header: string[] | undefined, columns: unknown[], width: number): PasteNote[] {
  if (header) {
    const unused = header.filter((heading, index) => heading && !columns[index])
    return unused.length > 0 ? [{ isWarning: false, message: `Columns left out: ${unused.join(', ')}.` }] : []
  }
  const order = GRID_ORDER.slice(0, width).map((column) => LABELS[column])
  const isWarning = width > GRID_ORDER.length
  const rest = isWarning ? ' Further columns were left out. Copy the header row too.' : ''
  return [{ isWarning, message: `With no header row, the columns were read as: ${order.join(', ')}.${rest}` }]
}

/** Turns a spreadsheet's cells into lines. An amount that cannot be read is kept as text, to be marked. */
export function readPastedRows(pasted: string[][], answer?: AmountMeaning): Paste {
  const table = pasted.filter((cells) => cells.some(Boolean))
  const headerAt = table.slice(0, ROWS_SEARCHED_FOR_HEADER).findIndex((cells) => readHeader(cells))
  const header = table[headerAt]
  const body = table.slice(headerAt + 1)
  let columns = header ? readHeader(header)! : GRID_ORDER

  if (header && columns.includes('amount')) {
    const isFilled = (column: PastedColumn): boolean =>
      body.some((cells) => centsOf(toRow(cells, columns)[column]) !== 0)
    const meaning = answer ?? inferAmountMeaning(isFilled)
    if (!meaning) return { kind: 'question', heading: header[columns.indexOf('amount')]! }
    const isSpare = isFilled('gross') && isFilled('paid')
    columns = columns.map((column) => (column !== 'amount' ? column : isSpare ? undefined : meaning))
  }
  const twice = columns.find((column, index) => column && columns.indexOf(column) < index)
  if (header && twice) {
    const headings = header.filter((_, index) => columns[index] === twice).join('” and “')
    const message = `The columns “${headings}” could each be the ${LABELS[twice].toLowerCase()}. Copy only one of them.`
    return { kind: 'refused', message }
  }

  const hasText = (row: Row): boolean => GRID_ORDER.some((column) => row[column])
  const { rows, notes } = separateTotals(body.map((cells) => toRow(cells, columns)).filter(hasText))
  if (rows.length === 0) return { kind: 'refused', message: 'There were no invoice rows in what you pasted.' }
  if (headerAt > 0) notes.push({ isWarning: true, message: 'What stood above the header row was left out.' })
  const width = body.reduce((widest, cells) => Math.max(widest, cells.findLastIndex(Boolean) + 1), 0)
  return {
    kind: 'lines',
    lines: rows.map(toLine),
    notes: [...describeLayout(header, columns, width), ...notes],
  }
}
