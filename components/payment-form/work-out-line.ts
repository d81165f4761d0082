import { LIMITS } from '@/lib/core/limits'
import { formatCents, parseTypedCents, sumCents } from '@/lib/core/money'
import { isBlankLine, type Column, type DraftLine } from './draft-lines'

export interface CellProblem {
  deduction: number
  column: Column
  message: string
}

export interface WorkedLine {
  kind: 'blank' | 'invoice' | 'credit_memo' | 'deduction'
  grossCents: number
  discountCents: number
  /** Positive, one for each of the draft's deductions, and zero where that is blank. */
  deductionCents: number[]
  /** Undefined while any of the line's amounts is in doubt. */
  paidCents?: number
  problems: CellProblem[]
}

export interface Totals {
  lineCount: number
  grossCents: number
  discountCents: number
  deductionCents: number
  paidCents: number
  /** Lines left out of these sums, because an amount is in doubt. */
  doubtfulCount: number
}

const ROUNDED_BY_SPREADSHEET = /^\d(\.\d+)?E\+\d+$/i

export function describeUnreadable(text: string): string {
  return `“${text.trim()}” cannot be read as an amount. Write dollars and cents, such as 1,234.56.`
}

function checkInvoice(invoice: string, kind: WorkedLine['kind']): CellProblem[] {
  const at = { deduction: 0, column: 'invoice' } as const
  if (invoice === '' && kind !== 'deduction') return [{ ...at, message: 'Enter the invoice number.' }]
  if (invoice.length > LIMITS.invoiceChars)
    return [{ ...at, message: `An invoice number has at most ${LIMITS.invoiceChars} characters.` }]
  if (ROUNDED_BY_SPREADSHEET.test(invoice))
    return [{ ...at, message: 'The spreadsheet rounded this number. Type the invoice number in full.' }]
  return []
}

function checkStatedPaid(statedPaid: string, paidCents: number): string | undefined {
  const statedCents = parseTypedCents(statedPaid)
  if (statedCents === undefined)
    return `The pasted amount paid, “${statedPaid}”, cannot be read. Retype the invoice amount.`
  if (statedCents === paidCents) return undefined
  return `The pasted row pays ${formatCents(statedCents)}, but its amounts come to ${formatCents(paidCents)}. Correct one of them.`
}

function workOut(line: DraftLine): WorkedLine {
  const problems: CellProblem[] = []
  const complain = (column: Column, message: string, deduction = 0): 0 => {
    problems.push({ deduction, column, message })
    return 0
  }
  const read = (text: string, column: Column, deduction = 0): number => {
    if (text.trim() === '') return 0
    const cents = parseTypedCents(text)
    if (cents === undefined) return complain(column, describeUnreadable(text), deduction)
    if (Math.abs(cents) > LIMITS.lineCents) return complain(column, 'This amount is too large.', deduction)
    if (cents >= 0 || column === 'gross') return cents
    return complain(column, `Write the ${column} as a positive amount. It is taken off for you.`, deduction)
  }

  const grossCents = read(line.gross, 'gross')
  const discountCents = read(line.discount, 'discount')
  const deductionCents = line.deductions.map(({ amount }, index) => read(amount, 'deduction', index))
  const amounts = { grossCents, discountCents, deductionCents }
  if (isBlankLine(line)) return { kind: 'blank', ...amounts, problems }

  const hasGross = line.gross.trim() !== ''
  const standsAlone = !hasGross && discountCents === 0 && line.deductions.some(({ amount }) => amount.trim())
  const kind = standsAlone ? 'deduction' : grossCents < 0 ? 'credit_memo' : 'invoice'
  const paidCents = grossCents - discountCents - sumCents(deductionCents, (cents) => cents)

  if (problems.length === 0) {
    const disagreement = line.statedPaid && checkStatedPaid(line.statedPaid, paidCents)
    if (disagreement) complain('gross', disagreement)
    else if (standsAlone ? paidCents === 0 : !hasGross) complain('gross', 'Enter the invoice amount.')
    else if (discountCents > Math.max(grossCents, 0))
      complain('discount', 'The discount is more than the invoice amount.')
  }
  const isCertain = problems.length === 0

  line.deductions.forEach(({ amount, reason }, deduction) => {
    if (deductionCents[deduction]! > 0 && !reason.trim())
      complain('reason', 'Say why this is deducted.', deduction)
    if (reason.trim() && !amount.trim())
      complain('deduction', 'Enter the amount deducted, or clear the reason.', deduction)
  })
  const openCents = line.ticked?.invoice.openCents ?? 0
  if (isCertain && openCents > 0 && grossCents < openCents)
    complain(
      'gross',
      `${formatCents(openCents)} is open. To pay less, keep that amount, and enter ${formatCents(openCents - grossCents)} under Deduction with its reason.`,
    )
  problems.unshift(...checkInvoice(line.invoice.trim(), kind))
  return { kind, ...amounts, paidCents: isCertain ? paidCents : undefined, problems }
}

// Lines are never changed in place, so a keystroke costs one line's work however long the grid is.
const workedLines = new WeakMap<DraftLine, WorkedLine>()

export function workOutLine(line: DraftLine): WorkedLine {
  const worked = workedLines.get(line) ?? workOut(line)
  workedLines.set(line, worked)
  return worked
}

export function totalLines(lines: DraftLine[]): Totals {
  const filled = lines.map(workOutLine).filter(({ kind }) => kind !== 'blank')
  const certain = filled.filter(({ paidCents }) => paidCents !== undefined)
  return {
    lineCount: filled.length,
    grossCents: sumCents(certain, (line) => line.grossCents),
    discountCents: sumCents(certain, (line) => line.discountCents),
    deductionCents: sumCents(certain, (line) => sumCents(line.deductionCents, (cents) => cents)),
    paidCents: sumCents(certain, (line) => line.paidCents!),
    doubtfulCount: filled.length - certain.length,
  }
}
