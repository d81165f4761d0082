import { describeAdjustmentReason } from '@/lib/core/adjustment-reasons'
import type { Stream } from '@/lib/core/collections'
import { formatDate, formatInstant } from '@/lib/core/dates'
import { LIMITS } from '@/lib/core/limits'
import { formatCents, sumCents } from '@/lib/core/money'
import type { Adjustment, Remittance, RemittanceLine } from '@/lib/core/remittance'
import { countOf } from '@/lib/core/text'
import { writePdf, type Block, type PdfFonts } from '@/lib/formats/pdf/write-pdf'
import type { TableBlock, TableRow } from '@/lib/formats/pdf/write-table'
import type { Addressee } from './addressee'
import { DoesNotFit } from './does-not-fit'
import { deductionCents, lineType } from './remittance-rows'

type For = Pick<Addressee, 'name' | 'purpose' | 'receiptsDate'>

/** A payment's heading and facts take about this many rows of a page, and so many points with its first line. */
const HEAD_ROWS = 5
const HEAD_POINTS = 210

const METHODS: Record<Remittance['movement'], string> = {
  debit: "ACH debit, collected by the seller's bank",
  credit: "ACH credit, sent by the buyer's bank",
  check: "Check, deposited through the seller's lockbox",
  none: 'Remittance only: no money moves through Remitbox',
}

const money = (cents: number | undefined): string => (cents ? formatCents(cents) : '')

function describeAdjustment({ reason, amountCents, reference, memo }: Adjustment): string {
  const what = `${formatCents(Math.abs(amountCents))} ${amountCents > 0 ? 'added' : 'deducted'}`
  return [`${what}: ${describeAdjustmentReason(reason)}`, reference && `ref ${reference}`, memo]
    .filter(Boolean)
    .join(', ')
}

function lineRow(line: RemittanceLine): TableRow {
  const type = lineType(line)
  const notes = [
    line.purchaseOrder && `Purchase order ${line.purchaseOrder}`,
    line.discountCents && `${formatCents(line.discountCents)} taken as a discount`,
    ...line.adjustments.map(describeAdjustment),
    line.memo,
  ]
  return {
    cells: [
      type === 'Invoice' ? line.invoice || 'No number' : `${type} ${line.invoice}`,
      line.invoiceDate ? formatDate(line.invoiceDate) : '',
      money(line.grossCents),
      money(line.discountCents),
      money(deductionCents(line)),
      formatCents(line.paidCents),
    ],
    notes: notes.filter((note): note is string => Boolean(note)),
  }
}

/** A payment's lines as the advice prints them. */
export function adviceTable({ reference, buyer, lines }: Remittance): TableBlock {
  const total = (centsOf: (line: RemittanceLine) => number | undefined): number =>
    sumCents(lines, (line) => centsOf(line) ?? 0)
  const totals = [
    `Total of ${countOf(lines.length, 'line')}`,
    '',
    // With a gross missing, their sum would not lead to the amount paid.
    lines.every((line) => line.grossCents !== undefined) ? money(total((line) => line.grossCents)) : '',
    money(total((line) => line.discountCents)),
    money(total(deductionCents)),
    formatCents(total((line) => line.paidCents)),
  ]
  return {
    kind: 'table',
    continued: `Payment ${reference} from ${buyer.name}, continued`,
    columns: [
      { header: 'Invoice', share: 0.26 },
      { header: 'Date', share: 0.14 },
      { header: 'Gross', share: 0.16, isNumeric: true },
      { header: 'Discount', share: 0.14, isNumeric: true },
      { header: 'Deductions', share: 0.14, isNumeric: true },
      { header: 'Paid', share: 0.16, isNumeric: true },
    ],
    rows: [...lines.map(lineRow), { cells: totals, isTotal: true }],
  }
}

function paymentBlocks(payment: Remittance): Block[] {
  const { buyer, seller, memo } = payment
  return [
    {
      kind: 'heading',
      text: `Payment ${payment.reference}: ${formatCents(payment.amountCents)}`,
      keepWith: HEAD_POINTS,
    },
    {
      kind: 'facts',
      rows: [
        { label: 'From', value: buyer.code ? `${buyer.name} (customer ${buyer.code})` : buyer.name },
        { label: 'To', value: seller.code ? `${seller.name} (vendor ${seller.code})` : seller.name },
        { label: 'Pay date', value: formatDate(payment.effectiveDate) },
        { label: 'Method', value: METHODS[payment.movement] },
        ...(memo ? [{ label: 'Memo', value: memo }] : []),
      ],
    },
    payment.lines.length > 0
      ? adviceTable(payment)
      : { kind: 'paragraph', text: 'Paid on account: it names no invoice.' },
  ]
}

function summarize(payments: readonly Remittance[], { purpose }: For): string {
  const total = (some: readonly Remittance[]): string => formatCents(sumCents(some, (one) => one.amountCents))
  const alone = payments.filter(({ movement }) => movement === 'none')
  return [
    `${countOf(payments.length, 'payment')}, ${total(payments)} in all.`,
    alone.length > 0 && `Of that, ${total(alone)} is remittance only.`,
    purpose === 'receipts'
      ? 'The bank has sent this money. A payment that has been returned or reversed is left out.'
      : 'This advice is not a check, and is no proof that the money has arrived.',
  ]
    .filter(Boolean)
    .join(' ')
}

/** The advice for people: each payment with its parties, date, method and lines, on US Letter. */
export async function writeRemittancePdf(
  remittances: Stream<Remittance[]>,
  to: For,
  { now, fonts }: { now: Date; fonts: PdfFonts },
): Promise<Buffer> {
  const payments: Remittance[] = []
  let rowCount = 0
  for await (const batch of remittances) {
    for (const payment of batch) {
      rowCount += payment.lines.reduce((sum, line) => sum + 1 + line.adjustments.length, HEAD_ROWS)
      if (rowCount > LIMITS.remittancePdfRows)
        throw new DoesNotFit(`It would print more than ${countOf(LIMITS.remittancePdfRows, 'row')}.`)
      payments.push(payment)
    }
  }
  const title = to.receiptsDate ? `Receipts of ${formatDate(to.receiptsDate)}` : 'Remittance advice'
  const blocks: Block[] = [
    { kind: 'paragraph', text: summarize(payments, to) },
    ...payments.flatMap(paymentBlocks),
  ]
  const footer = `${title} · Written by Remitbox on ${formatInstant(now)}`
  return writePdf({ title, subtitle: `For ${to.name}`, footer, createdAt: now, blocks }, fonts)
}
