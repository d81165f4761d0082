import { describeAdjustmentReason } from '@/lib/core/adjustment-reasons'
import { formatDate } from '@/lib/core/dates'
import { decimalFromCents, formatCents } from '@/lib/core/money'
import { isError, type Problem } from '@/lib/core/problems'
import type { RemittanceLine } from '@/lib/core/remittance'
import { countOf } from '@/lib/core/text'
import { showControls } from './explain/finish-record'
import { formatName, formatOf, readHead, scanFile } from './inspect-file'
import type { InspectedDocument, InspectionSummary, OpenFile } from './inspection'

const LABEL_CHARS = 32
const AMOUNT_CHARS = 16

/** Settles once there is room for more. */
export type Write = (text: string) => void | Promise<void>

/** One document to a line, as each is read. What only the end of the file can tell comes after them. */
export async function writeInspectionJson(open: OpenFile, write: Write): Promise<InspectionSummary> {
  await write(`{"format":${toJson(formatOf(await readHead(open)))},"documents":[`)
  let count = 0
  const summary = await scanFile(open, (documents) =>
    write(documents.map((document) => `${count++ > 0 ? ',' : ''}\n${toJson(document)}`).join('')),
  )
  await write(`\n],${toJson({ ...summary, format: undefined }).slice(1)}\n`)
  return summary
}

/** Each document with its lines. The problems come last, where they stay in view. */
export async function writeDocuments(open: OpenFile, write: Write): Promise<InspectionSummary> {
  const summary = await scanFile(open, (documents) =>
    write(asLines(documents.flatMap((document) => [...describeDocument(document), '']))),
  )
  await write(asLines([...describeFile(summary), '', ...describeProblems(summary.problems)]))
  return summary
}

/** All text for a terminal goes through here, so that a file cannot send it commands. */
export function asLines(lines: readonly string[]): string {
  return lines.map((line) => `${showControls(line)}\n`).join('')
}

export function describeFile(summary: InspectionSummary): string[] {
  const { format, outline, entries, debitCents = 0, creditCents = 0 } = summary
  const lines = [`Format: ${formatName(format)}`, ...outline]
  if (entries === undefined) return lines
  const totals = `debits ${formatCents(debitCents)}, credits ${formatCents(creditCents)}`
  return [...lines, `In all: ${countOf(entries, 'entry', 'entries')}, ${totals}`]
}

export function describeProblem(problem: Problem): string {
  return `${isError(problem) ? 'Error' : 'Warning'} at ${problem.location}: ${problem.message} (${problem.code})`
}

export function describeProblems(problems: readonly Problem[]): string[] {
  if (problems.length === 0) return ['No problems found.']
  const errors = problems.filter(isError).length
  const counts = `${countOf(errors, 'error')}, ${countOf(problems.length - errors, 'warning')}.`
  return [...problems.map(describeProblem), '', counts]
}

/** JSON leaves these controls as they are, and some terminals obey them. */
function toJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /[\x7f-\x9f]/g,
    (control) => `\\u00${control.charCodeAt(0).toString(16)}`,
  )
}

function describeDocument(document: InspectedDocument): string[] {
  const { amountCents, currency = 'USD', movesMoney } = document
  const money = (cents: number): string =>
    currency === 'USD' ? formatCents(cents) : `${decimalFromCents(cents)} ${currency}`
  const facts = {
    Reference: document.reference,
    Amount: amountCents === null ? undefined : money(amountCents),
    'Moves money': movesMoney === undefined ? undefined : movesMoney ? 'yes' : 'no',
    Date: document.date && formatDate(document.date),
    Payer: document.payer,
    Payee: document.payee,
    Memo: document.memo,
  }
  return [
    `${document.type} at ${document.location}: ${document.description}`,
    ...Object.entries(facts).flatMap(([label, value]) => (value ? [`  ${label.padEnd(12)} ${value}`] : [])),
    ...document.lines.map((line) => describeLine(line, money)),
  ]
}

function describeLine(line: RemittanceLine, money: (cents: number) => string): string {
  const label = line.kind === 'adjustment' ? `Adjustment ${line.invoice}` : line.invoice || 'No number'
  const details = [
    line.grossCents !== undefined && `gross ${money(line.grossCents)}`,
    line.discountCents && `discount ${money(line.discountCents)}`,
    ...line.adjustments.map(
      ({ amountCents, reason }) => `${money(amountCents)} ${describeAdjustmentReason(reason)}`,
    ),
  ]
  return `    ${label.padEnd(LABEL_CHARS)}${money(line.paidCents).padStart(AMOUNT_CHARS)}  ${details.filter(Boolean).join('; ')}`.trimEnd()
}
