import { cleanText, shorten } from '@/lib/core/text'
import { type Cell, CellFault, textOf } from './table'

const SHEET_ERROR = /^(?:#(?:REF!|N\/A|VALUE!|DIV\/0!|NAME\?|NUM!|NULL!|SPILL!|CALC!|ERROR!)|Err:\d+)$/i
const SCIENTIFIC = /^\d(?:[.,]\d+)?E\+\d+$/i
const MONTH = '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)'
/** What Excel writes for `3-4` or `10-2027`, having taken it for a date. */
const BECAME_DATE = new RegExp(
  `^(?:\\d\\d?-${MONTH}(?:-\\d\\d)?|${MONTH}-\\d\\d|\\d\\d?/\\d\\d?/(?:19|20)\\d\\d)$`,
)
/** Excel keeps this many digits of a number, and turns the rest to zeros. */
const EXCEL_DIGITS = 15
const AS_TEXT = 'Format the column as Text, and enter or export it again.'

/** One trimmed line, without the wrappers that keep a spreadsheet from changing it: `="000123"`, `'000123`. */
export function tidyCell(raw: string): string {
  const text = cleanText(raw)
  if (text.startsWith('="') && text.endsWith('"')) return text.slice(2, -1).trim()
  if (/^"[^"]*"\s+$/.test(raw)) return text.slice(1, -1).trim()
  return /^'[\d=+\-@]/.test(text) ? text.slice(1) : text
}

/** A cell's text in a message. Long runs of digits are masked: they may be an account number in the wrong column. */
export function quote(text: string): string {
  const masked = text.replace(/\d{7,}/g, (digits) => `…${digits.slice(-4)}`)
  return `"${masked.length > 40 ? `${shorten(masked, 39)}…` : masked}"`
}

/** The cell that a merged one shows. */
export function unmerge(cell: Cell | undefined): Cell | undefined {
  return typeof cell === 'object' && cell.type === 'merged' ? cell.origin : cell
}

/** What ruins a cell, whatever its column. */
export function findDamage(cell: Cell | undefined): CellFault | undefined {
  if (typeof cell === 'object' && cell.type === 'formula') {
    const message =
      'This formula was saved without its result. Open the workbook in a spreadsheet, and save it again.'
    return new CellFault('formula_not_calculated', message)
  }
  const text = textOf(cell)
  if (!text.startsWith('#')) return undefined
  if (SHEET_ERROR.test(text)) {
    return new CellFault(
      'error_cell',
      `The cell shows the error ${text}. Correct its formula, or type the value.`,
    )
  }
  if (!/^#{3,}$/.test(text)) return undefined
  return new CellFault(
    'value_lost',
    'The cell was saved as ####, and its value is lost. Widen the column, and save the file again.',
  )
}

/** A name or a number that must arrive exactly as it was meant. */
export function readIdentifier(cell: Cell | undefined): string | CellFault {
  const text = textOf(cell)
  if (SCIENTIFIC.test(text)) {
    return new CellFault(
      'value_lost',
      `A spreadsheet has shortened this to ${text}, and its last digits are lost. ${AS_TEXT}`,
    )
  }
  if (typeof cell === 'object' && cell.type === 'number' && cell.value.length > EXCEL_DIGITS) {
    return new CellFault(
      'value_lost',
      `A spreadsheet keeps only ${EXCEL_DIGITS} digits of a number, and this one has more. ${AS_TEXT}`,
    )
  }
  // The replacement character, as it is and as the Windows code page spells its bytes.
  if (/\ufffd|ï¿½/.test(text)) {
    return new CellFault(
      'value_lost',
      `A character of ${quote(text)} is unreadable. Type it again, and save the file as CSV UTF-8.`,
    )
  }
  return findDamage(cell) ?? text
}

export function readInvoiceNumber(cell: Cell | undefined): string | CellFault {
  const text = textOf(cell)
  // Excel capitalizes a month so; `MAR-27` is somebody's own numbering.
  const isDate =
    typeof cell === 'object'
      ? cell.type === 'date'
      : !/[A-Z]{3}/.test(text) && BECAME_DATE.test(text.toLowerCase())
  if (!isDate) return readIdentifier(cell)
  return new CellFault(
    'value_lost',
    `A spreadsheet seems to have turned this invoice number into the date ${quote(text)}. ${AS_TEXT}`,
  )
}
