import type { Transaction } from '@/lib/context'
import type { InvoiceOrder, InvoiceOrderField } from '@/lib/core/invoice-order'
import { LIMITS } from '@/lib/core/limits'
import { errorAt } from '@/lib/core/problems'
import { readInvoiceRows } from '@/lib/formats/tabular/read-invoice-rows'
import type { InvoiceField, ReadOptions } from '@/lib/core/sheet-columns'
import { locateCell, type InvoiceRow } from '@/lib/formats/tabular/table'
import type { UploadOutcome } from '@/lib/intake/upload-outcome'
import type { UploadRow } from '@/lib/intake/upload-queue'
import { UploadTally } from '@/lib/intake/upload-tally'
import { admitInvoices } from './admit-invoices'
import type { InvoiceVerdict } from './judge-invoice'
import { recordLoad, TOO_MANY_INVOICES } from './record-load'

const COLUMN_OF: Record<InvoiceOrderField, InvoiceField | undefined> = {
  customer: 'customer',
  number: 'invoice',
  amountCents: 'amount',
  invoiceDate: 'invoiceDate',
  dueDate: 'dueDate',
  purchaseOrder: 'purchaseOrder',
  terms: 'terms',
  memo: undefined,
}

const NO_INVOICES = errorAt(
  'file',
  'no_invoices',
  'The file holds no invoices. Check that the right one was exported.',
)

export function orderFromRow(row: InvoiceRow): InvoiceOrder {
  const { amountCents, invoiceDate, dueDate, purchaseOrder, terms } = row
  return {
    location: locateCell(row),
    locate: (field) => locateCell(row, COLUMN_OF[field]),
    intent: 'save',
    customer: { label: row.customer },
    number: row.invoice,
    amountCents,
    invoiceDate,
    dueDate,
    purchaseOrder,
    terms,
    problems: [],
  }
}

/** The sound invoices share the fate of the others. Those loaded before are still only duplicates. */
function withhold(verdicts: readonly InvoiceVerdict[]): InvoiceVerdict[] {
  const unstored = new Set(
    verdicts.flatMap(({ change, invoice }) => (change === 'issued' ? [invoice!.id] : [])),
  )
  return verdicts.map((verdict) =>
    verdict.outcome === 'accepted' || unstored.has(verdict.invoice?.id ?? '')
      ? { ...verdict, outcome: 'rejected', change: undefined, invoice: undefined }
      : verdict,
  )
}

/** Loads a spreadsheet of invoices, all or nothing. */
export async function loadSheet(
  tx: Transaction,
  upload: UploadRow,
  chunks: AsyncIterable<Uint8Array>,
  options: ReadOptions,
): Promise<UploadOutcome> {
  const reading = await readInvoiceRows(() => chunks, options)
  const orders: InvoiceOrder[] = []
  for await (const rows of reading.batches) {
    for (const row of rows) orders.push(orderFromRow(row))
    if (orders.length > LIMITS.invoicesPerLoad) break
  }
  const isTooLong = orders.length > LIMITS.invoicesPerLoad
  const verdicts = isTooLong ? [] : await admitInvoices(tx, upload.organizationId, orders)

  const tally = new UploadTally()
  tally.problems.addAll(isTooLong ? [TOO_MANY_INVOICES] : reading.problems())
  for (const { problems } of verdicts) tally.problems.addAll(problems)
  if (orders.length === 0 && !tally.problems.hasErrors) tally.problems.add(NO_INVOICES)
  const final = tally.problems.hasErrors ? withhold(verdicts) : verdicts
  tally.countInvoices(await recordLoad(tx, upload, final, reading.badRows()))
  return upload.status === 'checking' && tally.accepted > 0 ? { ...tally, status: 'draft' } : tally
}
