import { cleanText } from '@/lib/core/text'
import { INK, makeRoom, MARGIN, MUTED, RULE, WIDTH, type Pdf } from './page'

export interface TableRow {
  cells: readonly string[]
  /** Small print under the row, across all its columns. */
  notes?: readonly string[]
  isTotal?: boolean
}

export interface TableBlock {
  kind: 'table'
  /** Each `share` is a fraction of the page's width. */
  columns: readonly { header: string; share: number; isNumeric?: boolean }[]
  rows: readonly TableRow[]
  /** Above the repeated head on each further page, so that a loose sheet says whose it is. */
  continued: string
}

const PADDING = 3
const GUTTER = 6
const NOTE_INDENT = 10
const TEXT_SIZE = 9
const NOTE_SIZE = 8
/** A row keeps this many of its notes on its own page. */
const NOTES_KEPT = 4

interface Placed {
  text: string
  x: number
  width: number
  align: 'left' | 'right'
  size: number
}

/** An amount is never broken over two lines: one too wide for its column is set smaller. */
function place(pdf: Pdf, { columns }: TableBlock, cells: readonly string[]): Placed[] {
  let x = MARGIN
  pdf.fontSize(TEXT_SIZE)
  return columns.map(({ share, isNumeric }, index): Placed => {
    const text = cleanText(cells[index] ?? '')
    const width = share * WIDTH - GUTTER
    const left = x
    x += share * WIDTH
    if (!isNumeric) return { text, x: left, width, align: 'left', size: TEXT_SIZE }
    const size = TEXT_SIZE * Math.min(1, (width - 1) / pdf.widthOfString(text))
    return { text, x: left + GUTTER, width, align: 'right', size }
  })
}

function heightOf(pdf: Pdf, cells: readonly Placed[]): number {
  return Math.max(...cells.map(({ text, width, size }) => pdf.fontSize(size).heightOfString(text, { width })))
}

function draw(pdf: Pdf, cells: readonly Placed[], height: number): void {
  const top = pdf.y
  for (const { text, x, width, align, size } of cells) pdf.fontSize(size).text(text, x, top, { width, align })
  pdf.y = top + height
}

function rule(pdf: Pdf, color: string): void {
  const y = pdf.y + PADDING
  pdf
    .moveTo(MARGIN, y)
    .lineTo(MARGIN + WIDTH, y)
    .lineWidth(0.5)
    .stroke(color)
  pdf.y = y + PADDING + 1
}

function writeHead(pdf: Pdf, table: TableBlock): void {
  const cells = place(
    pdf.font('bold').fillColor(MUTED),
    table,
    table.columns.map(({ header }) => header),
  )
  draw(pdf, cells, heightOf(pdf, cells))
  rule(pdf, MUTED)
}

/** A table over as many pages as it needs, with its head on each. */
export function writeTable(pdf: Pdf, table: TableBlock): void {
  function turnPageFor(height: number): void {
    if (!makeRoom(pdf, height + 2 * PADDING)) return
    pdf.font('regular').fontSize(TEXT_SIZE).fillColor(MUTED)
    pdf.text(cleanText(table.continued), MARGIN, pdf.y, { width: WIDTH }).moveDown(0.5)
    writeHead(pdf, table)
  }

  makeRoom(pdf, 50)
  pdf.y += PADDING
  writeHead(pdf, table)
  for (const [index, row] of table.rows.entries()) {
    const font = row.isTotal ? 'bold' : 'regular'
    const cells = place(pdf.font(font), table, row.cells)
    const height = heightOf(pdf, cells)
    const notes = (row.notes ?? []).map((text) => {
      const x = MARGIN + NOTE_INDENT
      const note: Placed = {
        text: cleanText(text),
        x,
        width: WIDTH - NOTE_INDENT,
        align: 'left',
        size: NOTE_SIZE,
      }
      return { note, height: heightOf(pdf.font('regular'), [note]) }
    })
    const isBeforeTotal = table.rows[index + 1]?.isTotal
    // The last line goes with the total, so that a total never stands alone on a page.
    turnPageFor(
      notes
        .slice(0, NOTES_KEPT)
        .reduce((sum, note) => sum + note.height, isBeforeTotal ? height + 24 : height),
    )
    draw(pdf.font(font).fillColor(INK), cells, height)
    for (const { note, height } of notes) {
      turnPageFor(height)
      draw(pdf.font('regular').fillColor(MUTED), [note], height)
    }
    if (!row.isTotal) rule(pdf, isBeforeTotal ? MUTED : RULE)
  }
  pdf.fontSize(TEXT_SIZE).moveDown(0.6)
}
