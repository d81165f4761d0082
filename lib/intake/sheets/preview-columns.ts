import type { Context } from '@/lib/context'
import { groupBy } from '@/lib/core/collections'
import type { IsoDate } from '@/lib/core/dates'
import type { Problem } from '@/lib/core/problems'
import { shorten } from '@/lib/core/text'
import type { ColumnMapping, TableKind } from '@/lib/core/sheet-columns'
import { textOf, type OpenFile } from '@/lib/formats/tabular/table'
import type { Actor } from '@/lib/identity/actor'
import type { InvoiceVerdict } from '@/lib/invoices/judge-invoice'
import { readBlob, readBlobHead } from '@/lib/storage/blobs'
import { findRelationship, type Sender } from '../admission/find-relationship'
import { loadSender } from '../admission/load-sender'
import { counterpartyOf, loadRelationships } from '../admission/relationships'
import { readWithBadRows, type SheetRow } from './bad-rows'
import { checkColumns, chooseColumns, type ChosenColumns } from './column-choice'
import type { TopRow } from './header-rows'
import { previewInvoices } from './preview-invoices'
import { orderFromRows, paymentKeys } from './sheet-orders'

const ROWS_SHOWN = 10
const TEXT_BYTES_READ = 64 * 1024

export interface PreviewedPayment {
  location: string
  /** As the agreement names it, or else as the file does. */
  partner: string
  invoices: string[]
  reference?: string
  date?: IsoDate
  amountCents: number
  problems: Problem[]
}

export interface ColumnsPreview {
  /** Each row that could be the headers, in words. */
  topRows: string[]
  headerAt: number
  columns: { header: string; example: string }[]
  kind: TableKind
  mapping: ColumnMapping
  /** Those in the first rows, or their invoices with the purchase order as the reference, and only as far as those rows go. */
  payments: PreviewedPayment[]
  problems: Problem[]
}

function describePayment(rows: SheetRow[], sender: Sender): PreviewedPayment {
  const order = orderFromRows(rows)
  const { location, reference, date, amountCents, lines, problems } = order
  const found = findRelationship(order, sender)
  const payment = { location, reference, date, amountCents, invoices: lines.map(({ invoice }) => invoice) }
  return 'terms' in found
    ? { ...payment, partner: counterpartyOf(found).name, problems }
    : { ...payment, partner: rows[0]!.party, problems: [found, ...problems] }
}

function describeInvoice({ order, customer, problems }: InvoiceVerdict): PreviewedPayment {
  const { location, number, purchaseOrder, invoiceDate: date, amountCents } = order
  const partner = customer?.name ?? order.customer.label ?? ''
  return {
    location,
    partner,
    invoices: [number],
    reference: purchaseOrder ?? undefined,
    date,
    amountCents,
    problems,
  }
}

async function readFirstPayments(
  context: Context,
  { upload, kind, mapping }: ChosenColumns,
): Promise<Pick<ColumnsPreview, 'payments' | 'problems'>> {
  const head = await readBlobHead(context, upload.blobId)
  const isCut = upload.format === 'csv' && head.length > TEXT_BYTES_READ
  const open: OpenFile = () =>
    isCut ? [head.subarray(0, TEXT_BYTES_READ)] : readBlob(context, upload.blobId)
  if (kind === 'invoices') {
    const { verdicts, problems } = await previewInvoices(context, upload.organizationId, {
      open,
      mapping,
      rowsShown: ROWS_SHOWN,
    })
    return { payments: verdicts.map(describeInvoice), problems }
  }
  const reading = await readWithBadRows(open, { kind: 'payments', mapping })
  const rows: SheetRow[] = []
  for await (const batch of reading.batches)
    if (rows.push(...batch.slice(0, ROWS_SHOWN + 1)) > ROWS_SHOWN) break

  const sender = await loadSender(
    context,
    upload.organizationId,
    await loadRelationships(context, upload.organizationId),
  )
  const payments = [...groupBy(rows.slice(0, ROWS_SHOWN), paymentKeys(sender)).values()]
  // What is said of the file as a whole, such as its total, holds only if all of it was read.
  const isWhole = !isCut && rows.length <= ROWS_SHOWN
  return {
    payments: payments.map((own) => describePayment(own, sender)),
    problems: isWhole || rows.length === 0 ? reading.problems().slice(0, ROWS_SHOWN) : [],
  }
}

function describeRow({ sheet, number, cells }: TopRow): string {
  return shorten(
    `${sheet ? `${sheet}, row` : 'Row'} ${number}: ${cells.map(textOf).filter(Boolean).join(', ')}`,
    80,
  )
}

/** How the top of a spreadsheet reads with these columns. It changes nothing. */
export async function previewColumns(
  context: Context,
  actor: Actor,
  id: string,
  input: unknown = {},
): Promise<ColumnsPreview> {
  const chosen = await chooseColumns(context, actor, id, input)
  const { topRows, header, headers, mapping } = chosen
  const headerAt = topRows.indexOf(header)
  const below = topRows.slice(headerAt + 1).filter(({ sheet }) => sheet === header.sheet)
  const exampleOf = (index: number): string =>
    below.map(({ cells }) => textOf(cells[index])).find(Boolean) ?? ''
  const faults = checkColumns(chosen)
  return {
    topRows: topRows.map(describeRow),
    headerAt,
    kind: chosen.kind,
    columns: headers.map((name, index) => ({ header: name, example: shorten(exampleOf(index), 24) })),
    mapping,
    ...(faults.length === 0 ? await readFirstPayments(context, chosen) : { payments: [], problems: [] }),
  }
}
