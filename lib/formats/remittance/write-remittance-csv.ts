import { describeAdjustmentReason } from '@/lib/core/adjustment-reasons'
import { slices, type Stream } from '@/lib/core/collections'
import { decimalFromCents, sumCents } from '@/lib/core/money'
import type { Adjustment, Remittance, RemittanceLine } from '@/lib/core/remittance'
import { writeCsv, type CsvCell, type CsvColumn } from '@/lib/formats/tabular/write-csv'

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

function amount(cents: number | undefined): CsvCell {
  return cents === undefined ? undefined : { cents }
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
  { header: 'Payment ID', value: ({ payment }) => payment.paymentId },
  { header: 'Reference', value: ({ payment }) => payment.reference },
  { header: 'Customer', value: ({ payment }) => payment.buyer.name },
  { header: 'Customer Code', value: ({ payment }) => payment.buyer.code },
  { header: 'Pay Date', value: ({ payment }) => payment.effectiveDate },
  { header: 'Method', value: ({ payment }) => METHODS[payment.movement] },
  { header: 'Payment Total', value: ({ payment }) => amount(payment.amountCents) },
  { header: 'Line Type', value: ({ line }) => lineType(line) },
  { header: 'Invoice', value: ({ line }) => line?.invoice },
  { header: 'Invoice Date', value: ({ line }) => line?.invoiceDate },
  { header: 'PO', value: ({ line }) => line?.purchaseOrder },
  { header: 'Gross', value: ({ line }) => amount(line?.grossCents) },
  { header: 'Discount', value: ({ line }) => amount(line?.discountCents) },
  { header: 'Deduction', value: ({ line }) => amount(deductionCents(line)) },
  { header: 'Paid', value: ({ payment, line }) => amount(line?.paidCents ?? payment.amountCents) },
  { header: 'Reason Codes', value: ({ line }) => line?.adjustments.map(({ reason }) => reason).join(' ') },
  { header: 'Reasons', value: ({ line }) => line?.adjustments.map(describeDeduction).join('; ') },
  { header: 'Line Memo', value: ({ line }) => line?.memo },
  { header: 'Payment Memo', value: ({ payment }) => payment.memo },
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
