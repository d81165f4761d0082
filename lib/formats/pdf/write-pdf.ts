import PdfDocument from 'pdfkit'
import { cleanText } from '@/lib/core/text'
import { INK, makeRoom, MARGIN, MUTED, RULE, WIDTH, type Pdf } from './page'
import { writeTable, type TableBlock } from './write-table'

/** TrueType files. They are embedded, since a PDF's built-in fonts lack most accented letters. */
export interface PdfFonts {
  regular: Buffer
  bold: Buffer
}

export type Block =
  | { kind: 'paragraph'; text: string }
  /** `keepWith` is the room, in points, that what follows needs on the same page. */
  | { kind: 'heading'; text: string; keepWith?: number }
  | { kind: 'bullets'; items: readonly string[] }
  | { kind: 'facts'; rows: readonly { label: string; value: string }[] }
  | TableBlock

export interface PdfContent {
  title: string
  subtitle: string
  /** At the foot of every page, beside its number. */
  footer: string
  createdAt: Date
  blocks: readonly Block[]
}

const LABEL_WIDTH = 140
const BULLET_WIDTH = 12

/** Lays blocks out on as many numbered pages as they need. */
export async function writePdf(content: PdfContent, fonts: PdfFonts): Promise<Buffer> {
  const pdf = new PdfDocument({
    size: 'LETTER',
    margin: MARGIN,
    bufferPages: true,
    lang: 'en-US',
    displayTitle: true,
    info: { Title: content.title, Creator: 'Remitbox', CreationDate: content.createdAt },
  })
  pdf.registerFont('regular', fonts.regular).registerFont('bold', fonts.bold).lineGap(1.5)
  pdf.font('bold').fontSize(19).fillColor(INK).text(cleanText(content.title))
  pdf.font('regular').fontSize(11).fillColor(MUTED).text(cleanText(content.subtitle)).moveDown(0.6)
  for (const block of content.blocks) writeBlock(pdf, block)
  writeFooters(pdf, content.footer)
  pdf.end()

  const pieces: Buffer[] = []
  for await (const piece of pdf) pieces.push(piece as Buffer)
  return Buffer.concat(pieces)
}

function writeBlock(pdf: Pdf, block: Block): void {
  pdf.font('regular').fontSize(9.5).fillColor(INK)
  switch (block.kind) {
    case 'heading':
      // Room for its first lines too, so that a heading never ends a page.
      makeRoom(pdf, block.keepWith ?? 80)
      pdf.moveDown(0.7).font('bold').fontSize(12).text(cleanText(block.text), MARGIN, pdf.y, { width: WIDTH })
      pdf
        .moveTo(MARGIN, pdf.y + 2)
        .lineTo(MARGIN + WIDTH, pdf.y + 2)
        .lineWidth(0.5)
        .stroke(RULE)
      pdf.y += 8
      return
    case 'paragraph':
      pdf.text(cleanText(block.text), MARGIN, pdf.y, { width: WIDTH }).moveDown(0.5)
      return
    case 'bullets':
      for (const item of block.items) writeRow(pdf, '•', item, BULLET_WIDTH)
      break
    case 'table':
      writeTable(pdf, block)
      break
    case 'facts':
      for (const { label, value } of block.rows) writeRow(pdf, label, value, LABEL_WIDTH)
  }
  pdf.moveDown(0.3)
}

/** Two cells side by side, kept on one page. */
function writeRow(pdf: Pdf, label: string, value: string, labelWidth: number): void {
  const cells = [
    { text: cleanText(label), x: MARGIN, width: labelWidth - 4, color: MUTED },
    { text: cleanText(value), x: MARGIN + labelWidth, width: WIDTH - labelWidth, color: INK },
  ]
  const height = Math.max(...cells.map(({ text, width }) => pdf.heightOfString(text, { width })))
  makeRoom(pdf, height)
  const top = pdf.y
  for (const { text, x, width, color } of cells) pdf.fillColor(color).text(text, x, top, { width })
  pdf.y = top + height + 3
}

function writeFooters(pdf: Pdf, footer: string): void {
  const { count } = pdf.bufferedPageRange()
  for (let index = 0; index < count; index++) {
    pdf.switchToPage(index)
    // Text below the margin would otherwise start another page.
    pdf.page.margins.bottom = 0
    const y = pdf.page.height - MARGIN + 18
    pdf
      .font('regular')
      .fontSize(8)
      .fillColor(MUTED)
      .text(cleanText(footer), MARGIN, y, { width: WIDTH - 70 })
    pdf.text(`Page ${index + 1} of ${count}`, MARGIN, y, { width: WIDTH, align: 'right' })
  }
}
