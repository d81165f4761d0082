import { checkBalance } from '@/lib/core/check-balance'
import { LIMITS } from '@/lib/core/limits'
import { formatCents, sumCents } from '@/lib/core/money'
import { errorAt, isError, type Problem, ProblemList } from '@/lib/core/problems'
import { countOf, matchKey } from '@/lib/core/text'
import { looksLikeTable } from '@/lib/formats/tabular/looks-like-table'
import { readInvoiceRows } from '@/lib/formats/tabular/read-invoice-rows'
import { readPaymentRows } from '@/lib/formats/tabular/read-payment-rows'
import { type InvoiceRow, locateCell, type PaymentRow } from '@/lib/formats/tabular/table'
import type { InspectedDocument, Inspector, OpenFile } from './inspection'

type Emit = (document: InspectedDocument) => void
type Findings = Awaited<ReturnType<Inspector['inspect']>>

export const xlsxInspector: Inspector = {
  format: 'xlsx',
  name: 'xlsx',
  recognizes: (head) => looksLikeTable(head) === 'xlsx',
  inspect: inspectTable,
}

export const csvInspector: Inspector = {
  format: 'csv',
  name: 'CSV',
  recognizes: (head) => looksLikeTable(head) === 'csv',
  inspect: inspectTable,
}

/** Documents go by position and not by row, so that a title or an empty row does not change the report. */
async function inspectTable(open: OpenFile, emit: Emit): Promise<Findings> {
  const reading = await readPaymentRows(open)
  if (reading.kind === 'invoices') return inspectInvoices(open, emit)
  // A payment's last row may be the file's last, so none is whole before the end.
  const payments = new Map<string, PaymentRow[]>()
  for await (const rows of reading.batches) {
    for (const row of rows) {
      const key = [row.side, matchKey(row.party) || row.party, row.reference, row.date].join('\n')
      if (!payments.get(key)?.push(row)) payments.set(key, [row])
    }
  }

  const found = reading.problems()
  const isWhole = !found.some(isError)
  const problems = new ProblemList()
  let [position, totalCents] = [0, 0n]
  for (const rows of payments.values()) {
    const amountCents = sumCents(rows, ({ line }) => line.paidCents)
    totalCents += BigInt(amountCents)
    emit(describePayment(rows, amountCents, ++position))
    if (isWhole) problems.addAll(checkPayment(rows, amountCents))
  }
  return { outline: outline(position, 'payment', totalCents), problems: [...found, ...problems.toArray()] }
}

async function inspectInvoices(open: OpenFile, emit: Emit): Promise<Findings> {
  const reading = await readInvoiceRows(open)
  let [position, totalCents] = [0, 0n]
  for await (const rows of reading.batches) {
    for (const row of rows) {
      totalCents += BigInt(row.amountCents)
      emit(describeInvoice(row, ++position))
    }
  }
  return { outline: outline(position, 'invoice', totalCents), problems: reading.problems() }
}

function outline(count: number, noun: string, totalCents: bigint): string[] {
  return count > 0 ? [`${countOf(count, noun)} for ${formatCents(totalCents)}`] : []
}

function describePayment(
  rows: readonly PaymentRow[],
  amountCents: number,
  position: number,
): InspectedDocument {
  const { side, party, reference = null, date } = rows[0]!
  return {
    type: 'payment',
    description: `${side === 'buyer' ? 'Payment' : 'Collection'} with ${countOf(rows.length, 'line')}`,
    location: `position ${position}`,
    reference,
    amountCents,
    date,
    [side === 'buyer' ? 'payee' : 'payer']: party,
    lines: rows.map(({ line }) => line),
  }
}

function describeInvoice(row: InvoiceRow, position: number): InspectedDocument {
  const details = [
    row.dueDate && `due ${row.dueDate}`,
    row.purchaseOrder && `PO ${row.purchaseOrder}`,
    row.terms,
  ]
  return {
    type: 'invoice',
    description: [row.amountCents < 0 ? 'Credit memo' : 'Invoice', ...details].filter(Boolean).join('; '),
    location: `position ${position}`,
    reference: row.invoice,
    amountCents: row.amountCents,
    date: row.invoiceDate,
    payer: row.customer,
    lines: [],
  }
}

function checkPayment(rows: readonly PaymentRow[], amountCents: number): Problem[] {
  const location = locateCell(rows[0]!, 'amount')
  if (rows.length > LIMITS.linesPerPayment) {
    const message = `A payment can have at most ${countOf(LIMITS.linesPerPayment, 'line')}. Split it into several.`
    return [errorAt(location, 'too_many_lines', message)]
  }
  const problems = checkBalance({
    intent: 'pay',
    amountCents,
    lines: rows.map(({ line }) => line),
    location,
    locate: (field) => (typeof field === 'object' ? locateCell(rows[field.line]!) : undefined),
  })
  if (amountCents >= 0) return problems
  const message = `The rows of this payment add up to ${formatCents(amountCents)}, and money cannot flow backwards. Give each credit the payee, reference and date of a larger payment.`
  return [...problems, errorAt(location, 'amount_not_positive', message)]
}
