import { eq, sql, TransactionRollbackError } from 'drizzle-orm'
import { seenInterchanges, uploadResults, uploads } from '@/db/schema/intake'
import { insertMany, isAnyOf, textArray } from '@/db/sets'
import { inTransaction, type Transaction } from '@/lib/context'
import type { CancelOrder } from '@/lib/core/cancel-order'
import type { PaymentOrder } from '@/lib/core/payment-order'
import { warningAt, type Problem } from '@/lib/core/problems'
import { deliverDebitLists } from '@/lib/debit-lists/deliver-debit-lists'
import { forwardDocuments } from '@/lib/documents/forward-documents'
import { load810s } from '@/lib/invoices/load-810s'
import { deliverRemittance } from '@/lib/mailbox/deliver-remittance'
import { beginAdmission } from './admission/begin-admission'
import { beginCancellation, cancellationRow } from './cancellation/begin-cancellation'
import type { UploadOrder, UploadReading } from './readers/upload-reader'
import type { UploadRow } from './upload-queue'
import { resultRow, withholdResults } from './upload-results'
import { UploadTally } from './upload-tally'

const ORDERS_PER_BATCH = 2000

/** Only one of its two lists has anything in it. */
interface Batch {
  toPay: PaymentOrder[]
  toCancel: CancelOrder[]
}

/** Keeps the order of the file, since a request can cancel the payment before it, or make room for the next. */
function* inBatches(orders: readonly UploadOrder[]): Generator<Batch> {
  let batch: Batch = { toPay: [], toCancel: [] }
  for (const order of orders) {
    const [same, other] =
      order.intent === 'cancel' ? [batch.toCancel, batch.toPay] : [batch.toPay, batch.toCancel]
    if (other.length > 0 || same.length === ORDERS_PER_BATCH) {
      yield batch
      batch = { toPay: [], toCancel: [] }
    }
    if (order.intent === 'cancel') batch.toCancel.push(order)
    else batch.toPay.push(order)
  }
  if (orders.length > 0) yield batch
}

/** Only a warning, since many senders never advance their control numbers. */
async function checkEnvelopes(
  tx: Transaction,
  upload: UploadRow,
  { envelopes }: UploadReading,
): Promise<Problem[]> {
  const keys = envelopes.map(({ key }) => key)
  const rows = await tx.db
    .select({ key: seenInterchanges.key })
    .from(seenInterchanges)
    .where(
      sql`${seenInterchanges.organizationId} = ${upload.organizationId} and ${isAnyOf(seenInterchanges.key, keys)}`,
    )
  if (upload.status === 'processing') {
    await tx.db
      .insert(seenInterchanges)
      .select(
        sql`select ${upload.organizationId}, unnest(${textArray(keys)}), ${tx.clock.now().toISOString()}::timestamptz`,
      )
      .onConflictDoNothing()
  }
  const seen = new Set(rows.map(({ key }) => key))
  return envelopes
    .filter(({ key }) => seen.has(key) || !seen.add(key))
    .map(({ controlNumber, location }) =>
      warningAt(
        location,
        'control_number_repeated',
        `You have used the control number ${controlNumber} before. A payment is judged by its own reference and a document by its content, so nothing goes twice.`,
      ),
    )
}

/**
 * Acts on an upload's orders as they are read. Damage can show only at the very end of a file, so it all
 * happens inside a savepoint, which is given up if the reader then rejects the whole.
 */
export async function admitUpload(
  outer: Transaction,
  upload: UploadRow,
  reading: UploadReading,
): Promise<UploadTally> {
  const isRehearsal = upload.status === 'checking'
  const origin = {
    actor: { ...upload.sender, organizationId: upload.organizationId },
    channel: upload.channel,
    uploadId: upload.id,
  }
  const tally = new UploadTally()
  const isSpoiled = (): boolean =>
    Boolean(reading.isAllOrNothing) && (tally.problems.hasErrors || reading.problems.hasErrors)
  try {
    await inTransaction(outer, async (tx) => {
      const admission = await beginAdmission(tx, origin, { isRehearsal })
      const cancellation = beginCancellation(tx, origin.actor, { isRehearsal })
      for await (const orders of reading.orders()) {
        for (const { toPay, toCancel } of inBatches(orders)) {
          const rows: (typeof uploadResults.$inferInsert)[] = []
          const admitted = toPay.length > 0 ? await admission.admit(toPay) : []
          cancellation.note(admitted)
          for (const verdict of admitted) {
            rows.push(resultRow(verdict, { uploadId: upload.id, position: tally.orderCount }, isRehearsal))
            tally.count(verdict)
          }
          for (const verdict of toCancel.length > 0 ? await cancellation.cancel(toCancel) : []) {
            rows.push(cancellationRow(verdict, { uploadId: upload.id, position: tally.orderCount }))
            tally.countCancellation(verdict)
          }
          await insertMany(tx.db, uploadResults, rows)
        }
      }
      // A rehearsal has stored only its results, which are worth keeping.
      if (reading.rejectsWhole || (isSpoiled() && !isRehearsal)) throw new TransactionRollbackError()
      if (isSpoiled()) return withholdResults(tx, upload.id)
      reading.problems.addAll(await checkEnvelopes(tx, upload, reading))
      if (isRehearsal) return
      await deliverRemittance(tx, origin.actor, { uploadId: upload.id })
      await deliverDebitLists(tx, origin.actor, { uploadId: upload.id })
    })
  } catch (error) {
    if (!(error instanceof TransactionRollbackError)) throw error
    if (reading.rejectsWhole) tally.rejectAll()
  }
  if (isSpoiled()) tally.withholdAccepted()
  const { cancellations } = tally
  if (cancellations > 0)
    await outer.db.update(uploads).set({ cancellations }).where(eq(uploads.id, upload.id))
  const invoices = await load810s(outer, upload, reading)
  if (invoices) tally.countInvoices(invoices)
  tally.documents = await forwardDocuments(outer, upload, reading)
  tally.finish(reading.problems.toArray())
  return tally
}
