import type { DiscountOffer, Payable } from '@/lib/payables/payable'

/** The grid's contents, exactly as typed or pasted. Nothing is lost by being unreadable. */
export interface DraftLine {
  /** Stable while rows are added and removed around it. */
  key: number
  invoice: string
  gross: string
  discount: string
  /** Never empty: the first sits in the invoice's own row, and each further one in a row below. */
  deductions: DraftDeduction[]
  /** What a pasted row said was paid. The line must agree with it, until someone edits its amounts. */
  statedPaid?: string
  /** The open invoice that the line was filled from, until someone changes its number. */
  ticked?: { invoice: Payable; earned?: DiscountOffer; followsDate: boolean }
}

export interface DraftDeduction {
  amount: string
  reason: string
}

export const COLUMNS = ['invoice', 'gross', 'discount', 'deduction', 'reason'] as const
export type Column = (typeof COLUMNS)[number]

export const COLUMN_LABELS: Record<Column, string> = {
  invoice: 'Invoice',
  gross: 'Invoice amount',
  discount: 'Discount',
  deduction: 'Deduction',
  reason: 'Reason',
}

/** `deduction` counts the rows of one line. Past the first, a row has only a deduction and its reason. */
export interface Cell {
  line: number
  deduction: number
  column: Column
}

const NO_DEDUCTION: DraftDeduction = { amount: '', reason: '' }
let lastKey = 0

export function newLine(text: Partial<Record<Column, string>> = {}): DraftLine {
  const { invoice = '', gross = '', discount = '', deduction = '', reason = '' } = text
  return { key: ++lastKey, invoice, gross, discount, deductions: [{ amount: deduction, reason }] }
}

export function isBlankLine({ invoice, gross, discount, deductions, statedPaid = '' }: DraftLine): boolean {
  const texts = [invoice, gross, discount, statedPaid, ...deductions.flatMap((d) => [d.amount, d.reason])]
  return texts.every((text) => text.trim() === '')
}

export function textAt(line: DraftLine, deduction: number, column: Column): string {
  if (column === 'deduction') return line.deductions[deduction]!.amount
  return column === 'reason' ? line.deductions[deduction]!.reason : line[column]
}

function tickedAfter({ ticked }: DraftLine, column: Column): DraftLine['ticked'] {
  if (!ticked || column === 'invoice') return undefined
  return column === 'discount' ? { ...ticked, followsDate: false } : ticked
}

function withText(line: DraftLine, deduction: number, column: Column, text: string): DraftLine {
  const statedPaid = column === 'invoice' || column === 'reason' ? line.statedPaid : undefined
  if (column !== 'deduction' && column !== 'reason') {
    // A discount that was worked out for one invoice must not pass to another.
    const discount = column === 'invoice' && line.ticked?.followsDate ? '' : line.discount
    return { ...line, statedPaid, discount, ticked: tickedAfter(line, column), [column]: text }
  }
  const changed = { ...line.deductions[deduction]!, [column === 'reason' ? 'reason' : 'amount']: text }
  return { ...line, statedPaid, deductions: line.deductions.with(deduction, changed) }
}

/** The grid always ends in a blank row, so there is always somewhere to type. */
export function withBlankEnd(lines: DraftLine[]): DraftLine[] {
  const last = lines.at(-1)
  return last && isBlankLine(last) ? lines : [...lines, newLine()]
}

export function setCell(lines: DraftLine[], { line, deduction, column }: Cell, text: string): DraftLine[] {
  return withBlankEnd(lines.with(line, withText(lines[line]!, deduction, column, text)))
}

export function addDeduction(lines: DraftLine[], index: number): DraftLine[] {
  const line = lines[index]!
  return lines.with(index, { ...line, deductions: [...line.deductions, NO_DEDUCTION] })
}

/** Removes a whole line by its first row, or one further deduction by its own. */
export function removeRow(lines: DraftLine[], index: number, deduction: number): DraftLine[] {
  if (deduction === 0) return withBlankEnd(lines.toSpliced(index, 1))
  const line = lines[index]!
  const deductions = line.deductions.toSpliced(deduction, 1)
  return lines.with(index, { ...line, deductions, statedPaid: undefined })
}

/** Pasted lines take the place of a blank row and go below a filled one, so they overwrite nothing. */
export function insertLines(lines: DraftLine[], index: number, pasted: DraftLine[]): DraftLine[] {
  const before = lines.slice(0, isBlankLine(lines[index]!) ? index : index + 1)
  return withBlankEnd([...before, ...pasted, ...lines.slice(index + 1)])
}

/** One pasted column runs down from a cell, as it would in a spreadsheet. */
export function fillDown(lines: DraftLine[], from: Cell, texts: string[]): DraftLine[] {
  const filled = [...lines]
  texts.forEach((text, offset) => {
    const line = filled[from.line + offset] ?? newLine()
    filled[from.line + offset] = withText(line, offset === 0 ? from.deduction : 0, from.column, text)
  })
  return withBlankEnd(filled)
}
