import { readLine } from './read-line'
import { readRows } from './read-rows'
import type { RowCells } from './row-cells'
import type { ReadOptions } from '@/lib/core/sheet-columns'
import type { OpenFile, PaymentRow, RowReading } from './table'

/** Streams a spreadsheet's payments, a remittance line to a row. A sheet of invoices gives its `kind` and no rows. */
export function readPaymentRows(open: OpenFile, options: ReadOptions = {}): Promise<RowReading<PaymentRow>> {
  return readRows(open, options, 'payments', readPayment)
}

export function readPayment(cells: RowCells, amountCents: number): PaymentRow {
  const { row, layout, partyField } = cells
  cells.require(
    partyField,
    `The row names no ${partyField}. Give one in every row, even if it is the same as above. If this row is a total, check its amount and label it Total.`,
  )
  return {
    row,
    layout,
    party: cells.identifier(partyField) ?? '',
    side: partyField === 'payee' ? 'buyer' : 'seller',
    reference: cells.identifier('reference'),
    date: cells.date('payDate'),
    line: readLine(cells, amountCents),
  }
}
