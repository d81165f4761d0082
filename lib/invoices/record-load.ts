import { eq } from 'drizzle-orm'
import { uploads } from '@/db/schema/intake'
import { invoiceResults } from '@/db/schema/invoices'
import { insertMany } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import type { InvoiceCounts } from '@/lib/core/invoice-order'
import { LIMITS } from '@/lib/core/limits'
import { errorAt, isError, ProblemList } from '@/lib/core/problems'
import { cleanText, shorten } from '@/lib/core/text'
import { storableProblems } from '@/lib/intake/storable-problems'
import type { UploadRow } from '@/lib/intake/upload-queue'
import type { InvoiceVerdict } from './judge-invoice'
import { storeInvoices } from './store-invoices'

export const TOO_MANY_INVOICES = errorAt(
  'file',
  'too_many_invoices',
  `The file holds more than ${LIMITS.invoicesPerLoad.toLocaleString('en-US')} invoices. Split it and send the parts.`,
)

function count(verdicts: readonly InvoiceVerdict[], unread: number): InvoiceCounts {
  const counts = {
    accepted: 0,
    rejected: unread,
    duplicates: 0,
    tests: 0,
    withheld: 0,
    issued: 0,
    corrected: 0,
    cancelled: 0,
    issuedCents: 0,
  }
  for (const { outcome, change, order, problems } of verdicts) {
    counts[outcome === 'duplicate' ? 'duplicates' : outcome]++
    if (outcome === 'rejected' && !problems.some(isError)) counts.withheld++
    if (change) counts[order.isTest ? 'tests' : change]++
    if (change === 'issued' && !order.isTest) counts.issuedCents += order.amountCents
  }
  return counts
}

function resultRow(
  upload: UploadRow,
  verdict: InvoiceVerdict,
  position: number,
): typeof invoiceResults.$inferInsert {
  const { order, outcome, change = null, invoice, customer } = verdict
  const isStored = change !== 'issued' || (upload.status === 'processing' && !order.isTest)
  const name = customer?.name ?? order.customer.label ?? order.customer.name
  const problems = new ProblemList()
  problems.addAll(verdict.problems)
  return {
    uploadId: upload.id,
    position,
    location: cleanText(order.location),
    outcome,
    change,
    isTest: order.isTest ?? false,
    number: shorten(order.number, LIMITS.nameChars),
    customerName: name ? shorten(cleanText(name), LIMITS.nameChars) : null,
    amountCents: change === 'cancelled' ? invoice!.amountCents : order.amountCents,
    dueDate: invoice?.dueDate ?? order.dueDate ?? null,
    invoiceId: isStored ? (invoice?.id ?? null) : null,
    problems: verdict.problems.length > 0 ? storableProblems(problems) : null,
  }
}

/** Records what became of an upload's invoices, and unless it is a draft, stores them. `unread` rows count as rejected. */
export async function recordLoad(
  tx: Transaction,
  upload: UploadRow,
  verdicts: readonly InvoiceVerdict[],
  unread = 0,
): Promise<InvoiceCounts> {
  const counts = count(verdicts, unread)
  await tx.db.delete(invoiceResults).where(eq(invoiceResults.uploadId, upload.id))
  await insertMany(
    tx.db,
    invoiceResults,
    verdicts.map((verdict, position) => resultRow(upload, verdict, position)),
  )
  await tx.db.update(uploads).set({ invoices: counts }).where(eq(uploads.id, upload.id))
  const sender = { ...upload.sender, organizationId: upload.organizationId }
  if (upload.status === 'processing') await storeInvoices(tx, sender, verdicts, upload.id)
  return counts
}
