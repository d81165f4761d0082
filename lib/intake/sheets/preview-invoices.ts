import { inTransaction, type Context } from '@/lib/context'
import type { Problem } from '@/lib/core/problems'
import { readInvoiceRows } from '@/lib/formats/tabular/read-invoice-rows'
import type { ColumnMapping } from '@/lib/core/sheet-columns'
import type { InvoiceRow, OpenFile } from '@/lib/formats/tabular/table'
import { admitInvoices } from '@/lib/invoices/admit-invoices'
import type { InvoiceVerdict } from '@/lib/invoices/judge-invoice'
import { orderFromRow } from '@/lib/invoices/load-sheet'

/** What would become of a spreadsheet's first invoices, and what is wrong with the rows among them. */
export async function previewInvoices(
  context: Context,
  sellerId: string,
  file: { open: OpenFile; mapping: ColumnMapping; rowsShown: number },
): Promise<{ verdicts: InvoiceVerdict[]; problems: Problem[] }> {
  const { open, mapping, rowsShown } = file
  const reading = await readInvoiceRows(open, { kind: 'invoices', mapping })
  const rows: InvoiceRow[] = []
  for await (const batch of reading.batches)
    if (rows.push(...batch.slice(0, rowsShown + 1)) > rowsShown) break
  const orders = rows.slice(0, rowsShown).map(orderFromRow)
  return {
    verdicts: await inTransaction(context, (tx) => admitInvoices(tx, sellerId, orders)),
    problems: rows.length <= rowsShown ? reading.problems().slice(0, rowsShown) : [],
  }
}
