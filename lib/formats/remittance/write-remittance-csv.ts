import { describeAdjustmentReason } from '@/lib/core/adjustment-reasons'
import { slices, type Stream } from '@/lib/core/collections'
import { decimalFromCents, sumCents } from '@/lib/core/money'
import type { Adjustment, Remittance, RemittanceLine } from '@/lib/core/remittance'
import { writeCsv, type CsvColumn } from '@/lib/formats/tabular/write-csv'

const ROWS_PER_PIECE = 5000

interface Row {
  payment: Remittance
  /** Missing for a payment on account. */
  line?: RemittanceLine
}

const METHODS: Record<Remittance['movement'], string> = {
  debit: 'ACH debit',
  credit: 'ACH credit',
  none: 'Remittance only',
}

function lineType(line: RemittanceLine | undefined): string {
  if (!line) return 'On account'
  if (line.kind === 'adjustment') return 'Adjustment'
  return line.qualifier === 'IV' ? 'Invoice' : line.qualifier === 'CM' ? 'Credit memo' : 'Other'
}

/** Positive when money was taken off, as in the Deduction column of a sheet of payments. */
function deductionCents(line: RemittanceLine | undefined): number | undefined {
  return line?.adjustments.length ? sumCents(line.adjustments, ({ amountCents }) => -amountCents) : undefined
}

/** `Wrong price (01): 12.00, ref DM-4, list price used`. */
function describeDeduction({ reason, amountCents, reference, memo }: Adjustment): string {
  const details = [decimalFromCents(-amountCents), reference && `ref ${reference}`, memo]
  return `${describeAdjustmentReason(reason)}: ${details.filter(Boolean).join(', ')}`
}

/** A public promise: a new column goes at the end, and none is renamed or moved. */
const COLUMNS: CsvColumn<Row>[] = [
  { header: 'Payment ID', text: ({ payment }) => payment.paymentId },
  { header: 'Reference', text: ({ payment }) => payment.reference },
  { header: 'Customer', text: ({ payment }) => payment.buyer.name },
  { header: 'Customer Code', text: ({ payment }) => payment.buyer.code },
  { header: 'Pay Date', text: ({ payment }) => payment.effectiveDate },
  { header: 'Method', text: ({ payment }) => METHODS[payment.movement] },
  { header: 'Payment Total', cents: ({ payment }) => payment.amountCents },
  { header: 'Line Type', text: ({ line }) => lineType(line) },
  { header: 'Invoice', text: ({ line }) => line?.invoice },
  { header: 'Invoice Date', text: ({ line }) => line?.invoiceDate },
  { header: 'PO', text: ({ line }) => line?.purchaseOrder },
  { header: 'Gross', cents: ({ line }) => line?.grossCents },
  { header: 'Discount', cents: ({ line }) => line?.discountCents },
  { header: 'Deduction', cents: ({ line }) => deductionCents(line) },
  { header: 'Paid', cents: ({ payment, line }) => line?.paidCents ?? payment.amountCents },
  { header: 'Reason Codes', text: ({ line }) => line?.adjustments.map(({ reason }) => reason).join(' ') },
  { header: 'Reasons', text: ({ line }) => line?.adjustments.map(describeDeduction).join('; ') },
  { header: 'Line Memo', text: ({ line }) => line?.memo },
  { header: 'Payment Memo', text: ({ payment }) => payment.memo },
]

async function* rowsOf(remittances: Stream<Remittance[]>): AsyncGenerator<Row[]> {
  for await (const batch of remittances) {
    const rows = batch.flatMap((payment): Row[] =>
      payment.lines.length === 0 ? [{ payment }] : payment.lines.map((line) => ({ payment, line })),
    )
    yield* slices(rows, ROWS_PER_PIECE)
  }
}

/** One row for each remittance line, and one for a payment on account. */
export function writeRemittanceCsv(remittances: Stream<Remittance[]>): AsyncGenerator<string> {
  return writeCsv(COLUMNS, rowsOf(remittances))
}
