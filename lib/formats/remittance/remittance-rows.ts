import { describeAdjustmentReason } from '@/lib/core/adjustment-reasons'
import { slices, type Stream } from '@/lib/core/collections'
import type { IsoDate } from '@/lib/core/dates'
import { decimalFromCents, sumCents } from '@/lib/core/money'
import type { Adjustment, Remittance, RemittanceLine } from '@/lib/core/remittance'
import type { RemittanceColumn } from '@/lib/core/remittance-settings'

export type Cell = string | { cents: number } | { date: IsoDate } | undefined

const ROWS_PER_PIECE = 5000

export interface Row {
  payment: Remittance
  /** Missing for a payment on account. */
  line?: RemittanceLine
}

const METHODS: Record<Remittance['movement'], string> = {
  debit: 'ACH debit',
  credit: 'ACH credit',
  check: 'Check',
  none: 'Remittance only',
}

function amount(cents: number | undefined): Cell {
  return cents === undefined ? undefined : { cents }
}

export function lineType(line: RemittanceLine | undefined): string {
  if (!line) return 'On account'
  if (line.kind === 'adjustment') return 'Adjustment'
  return line.qualifier === 'IV' ? 'Invoice' : line.qualifier === 'CM' ? 'Credit memo' : 'Other'
}

/** Positive when money was taken off, as in the Deduction column of a sheet of payments. */
export function deductionCents(line: RemittanceLine | undefined): number | undefined {
  return line?.adjustments.length ? sumCents(line.adjustments, ({ amountCents }) => -amountCents) : undefined
}

/** `Wrong price (01): 12.00, ref DM-4, list price used`. */
function describeDeduction({ reason, amountCents, reference, memo }: Adjustment): string {
  const details = [decimalFromCents(-amountCents), reference && `ref ${reference}`, memo]
  return `${describeAdjustmentReason(reason)}: ${details.filter(Boolean).join(', ')}`
}

function day(date: IsoDate | undefined): Cell {
  return date && { date }
}

/** What each column of the CSV and the xlsx holds. */
export const CELLS: Record<RemittanceColumn, (row: Row) => Cell> = {
  'Payment ID': ({ payment }) => payment.paymentId,
  Reference: ({ payment }) => payment.reference,
  Customer: ({ payment }) => payment.buyer.name,
  'Customer Code': ({ payment }) => payment.buyer.code,
  'Pay Date': ({ payment }) => day(payment.effectiveDate),
  Method: ({ payment }) => METHODS[payment.movement],
  'Payment Total': ({ payment }) => amount(payment.amountCents),
  'Line Type': ({ line }) => lineType(line),
  Invoice: ({ line }) => line?.invoice,
  'Invoice Date': ({ line }) => day(line?.invoiceDate),
  PO: ({ line }) => line?.purchaseOrder,
  Gross: ({ line }) => amount(line?.grossCents),
  Discount: ({ line }) => amount(line?.discountCents),
  Deduction: ({ line }) => amount(deductionCents(line)),
  Paid: ({ payment, line }) => amount(line?.paidCents ?? payment.amountCents),
  'Reason Codes': ({ line }) => line?.adjustments.map(({ reason }) => reason).join(' '),
  Reasons: ({ line }) => line?.adjustments.map(describeDeduction).join('; '),
  'Line Memo': ({ line }) => line?.memo,
  'Payment Memo': ({ payment }) => payment.memo,
}

/** One row for each remittance line, and one for a payment on account. */
export async function* rowsOf(remittances: Stream<Remittance[]>): AsyncGenerator<Row[]> {
  for await (const batch of remittances) {
    const rows = batch.flatMap((payment): Row[] =>
      payment.lines.length === 0 ? [{ payment }] : payment.lines.map((line) => ({ payment, line })),
    )
    yield* slices(rows, ROWS_PER_PIECE)
  }
}

/** A cell as plain text: `2027-03-10`, `-1234.50`. */
export function cellText(cell: Cell): string {
  if (typeof cell !== 'object') return cell ?? ''
  return 'date' in cell ? cell.date : decimalFromCents(cell.cents)
}
