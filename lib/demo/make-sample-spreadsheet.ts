import type { Context } from '@/lib/context'
import type { RemittanceLine } from '@/lib/core/remittance'
import { writeCsv, type CsvCell, type CsvColumn } from '@/lib/formats/tabular/write-csv'
import type { OrderToPay } from '@/lib/formats/x12/write-orders-820'
import type { Content } from '@/lib/storage/blobs'
import { inventSampleRun } from './invent-sample-run'

const amount = (cents: number | undefined): CsvCell => (cents ? { cents } : null)

const COLUMNS: CsvColumn<{ order: OrderToPay; line: RemittanceLine }>[] = [
  { header: 'Payee', value: ({ order }) => order.seller.name },
  { header: 'Invoice', value: ({ line }) => line.invoice },
  { header: 'Gross', value: ({ line }) => amount(line.grossCents) },
  { header: 'Discount', value: ({ line }) => amount(line.discountCents) },
  { header: 'Deduction', value: ({ line }) => amount(-(line.adjustments[0]?.amountCents ?? 0)) },
  { header: 'Reason', value: ({ line }) => line.adjustments[0]?.reason },
  { header: 'Amount', value: ({ line }) => amount(line.paidCents) },
  { header: 'Reference', value: ({ order }) => order.reference },
  { header: 'Pay Date', value: ({ order }) => order.effectiveDate },
]

/** A payment run as a clerk keeps it: a row for each invoice. */
export function spreadsheetOf(orders: readonly OrderToPay[]): Content {
  return writeCsv(
    COLUMNS,
    orders.map((order) => order.lines.map((line) => ({ order, line }))),
  )
}

export async function makeSampleSpreadsheet(context: Context): Promise<{ name: string; content: Content }> {
  const { number, orders } = await inventSampleRun(context)
  return { name: `sample-payments-${number}.csv`, content: spreadsheetOf(orders) }
}
