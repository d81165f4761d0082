import { readRows } from './read-rows'
import type { RowCells } from './row-cells'
import type { ReadOptions } from '@/lib/core/sheet-columns'
import type { InvoiceRow, OpenFile, RowReading } from './table'

/** Streams a spreadsheet's invoices. A sheet of payments gives its `kind` and no rows. */
export function readInvoiceRows(open: OpenFile, options: ReadOptions = {}): Promise<RowReading<InvoiceRow>> {
  return readRows(open, options, 'invoices', readInvoice)
}

function readInvoice(cells: RowCells, amountCents: number): InvoiceRow {
  cells.require(
    'customer',
    'The row names no customer. Give one in every row, even if it is the same as above.',
  )
  cells.require('invoice', 'The invoice has no number. Give it one.')
  cells.require('amount', 'The invoice has no amount. Give one, or remove the row.')
  cells.require('invoiceDate', 'The invoice has no date. Give the day on which it was issued.')
  return {
    row: cells.row,
    layout: cells.layout,
    customer: cells.identifier('customer') ?? '',
    invoice: cells.identifier('invoice') ?? '',
    amountCents,
    invoiceDate: cells.date('invoiceDate') ?? '',
    dueDate: cells.date('dueDate'),
    purchaseOrder: cells.identifier('purchaseOrder'),
    terms: cells.text('terms'),
  }
}
