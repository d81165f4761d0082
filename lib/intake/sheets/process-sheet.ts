import { eq } from 'drizzle-orm'
import { uploads } from '@/db/schema/intake'
import type { Transaction } from '@/lib/context'
import { errorAt } from '@/lib/core/problems'
import { readPaymentRows } from '@/lib/formats/tabular/read-payment-rows'
import type { ReadOptions, TableKind } from '@/lib/core/sheet-columns'
import type { OpenFile, RowReading } from '@/lib/formats/tabular/table'
import { loadSheet } from '@/lib/invoices/load-sheet'
import { processOrders } from '../process-orders'
import type { UploadOutcome } from '../upload-outcome'
import type { UploadRow } from '../upload-queue'
import { UploadTally } from '../upload-tally'
import { readTopRows } from './header-rows'
import { PaymentSheetReading } from './payment-sheet-reading'
import { findMapping } from './saved-mappings'
import { UNKNOWN_COLUMNS } from './sheet-status'

type Chunks = AsyncIterable<Uint8Array>
type SheetHandler = (
  tx: Transaction,
  upload: UploadRow,
  chunks: Chunks,
  options: ReadOptions,
) => Promise<UploadOutcome>

const NOT_A_TABLE = errorAt(
  'start of the file',
  'unknown_format',
  'This is not a payment file that Remitbox can read. A spreadsheet needs a row of headers, and a row for each invoice below it. There are templates under Uploads.',
)

const HANDLERS: Record<TableKind, SheetHandler> = {
  payments(tx, upload, chunks, options) {
    const open = (): PaymentSheetReading =>
      new PaymentSheetReading(tx, upload.organizationId, () => chunks, options)
    return processOrders(tx, upload, { open }, chunks)
  },
  invoices: loadSheet,
}

/** A saved mapping comes before the usual headers, since it may be there to overrule them. */
async function chooseOptions(tx: Transaction, upload: UploadRow, open: OpenFile): Promise<ReadOptions> {
  const asked = upload.askedKind ?? undefined
  const saved = await findMapping(tx, upload.organizationId, await readTopRows(open))
  return saved && saved.kind === (asked ?? saved.kind)
    ? { kind: saved.kind, mapping: saved.mapping }
    : { kind: asked }
}

/** In the portal it waits as a draft, for the person who is there to answer. */
function askForColumns(upload: UploadRow, { kind, preview, problems }: RowReading<unknown>): UploadOutcome {
  if (!preview?.rows.length) return UploadTally.refusing(NOT_A_TABLE)
  const headers =
    kind === 'invoices' ? 'Customer, Invoice, Amount and Invoice Date' : 'Payee, Invoice and Amount'
  const message = `Remitbox cannot tell which column is which, so no row was read. Use the headers ${headers}, or open this file under Uploads in the portal and match its columns once. Files with the same headers are then read by themselves.`
  const tally = UploadTally.refusing(errorAt(`row ${preview.headerRow}`, UNKNOWN_COLUMNS, message))
  tally.problems.addAll(problems())
  return upload.status === 'checking' ? { ...tally, status: 'draft' } : tally
}

/** Settles how a spreadsheet is read, once and for good, and hands it on by what it holds. */
export async function processSheet(
  tx: Transaction,
  upload: UploadRow,
  chunks: Chunks,
): Promise<UploadOutcome> {
  const options = upload.readOptions ?? (await chooseOptions(tx, upload, () => chunks))
  await tx.db.update(uploads).set({ readOptions: options }).where(eq(uploads.id, upload.id))
  const headed = await readPaymentRows(() => chunks, options)
  if (headed.needsMapping) return askForColumns(upload, headed)
  return HANDLERS[headed.kind](tx, upload, chunks, options)
}
