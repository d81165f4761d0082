import { describeAdjustmentReason } from '@/lib/core/adjustment-reasons'
import { formatDate } from '@/lib/core/dates'
import { decimalFromCents, formatCents } from '@/lib/core/money'
import { isError } from '@/lib/core/problems'
import type { RemittanceLine } from '@/lib/core/remittance'
import { countOf } from '@/lib/core/text'
import { formatName } from './inspect-file'
import type { InspectedDocument, Inspection } from './inspection'

const LABEL_CHARS = 32
const AMOUNT_CHARS = 16

/** One document to a line, so that no single string has to hold a large file's report. */
export function* writeInspectionJson({ documents, ...rest }: Inspection): Generator<string> {
  yield `${JSON.stringify(rest).slice(0, -1)},"documents":[`
  for (const [index, document] of documents.entries())
    yield `${index > 0 ? ',' : ''}\n${JSON.stringify(document)}`
  yield '\n]}\n'
}

/** For a terminal. The problems come last, where they stay in view. */
export function* writeInspectionText(inspection: Inspection): Generator<string> {
  const { format, outline, entries, debitCents = 0, creditCents = 0, documents, problems } = inspection
  yield `Format: ${formatName(format)}\n`
  for (const sentence of outline) yield `${sentence}\n`
  if (entries !== undefined) {
    yield `In all: ${countOf(entries, 'entry', 'entries')}, debits ${formatCents(debitCents)}, credits ${formatCents(creditCents)}\n`
  }
  for (const document of documents) yield `\n${describeDocument(document).join('\n')}\n`

  yield '\n'
  for (const problem of problems) {
    yield `${isError(problem) ? 'Error' : 'Warning'} at ${problem.location}: ${problem.message} (${problem.code})\n`
  }
  const errors = problems.filter(isError).length
  yield problems.length === 0
    ? 'No problems found.\n'
    : `\n${countOf(errors, 'error')}, ${countOf(problems.length - errors, 'warning')}.\n`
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
