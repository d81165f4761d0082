import { sql, TransactionRollbackError } from 'drizzle-orm'
import { seenInterchanges, uploadResults } from '@/db/schema/intake'
import { insertMany, isAnyOf, textArray } from '@/db/sets'
import { inTransaction, type Transaction } from '@/lib/context'
import { slices } from '@/lib/core/collections'
import { warningAt, type Problem } from '@/lib/core/problems'
import { deliverRemittance } from '@/lib/mailbox/deliver-remittance'
import { beginAdmission } from './admission/begin-admission'
import type { UploadReading } from './readers/upload-reader'
import type { UploadRow } from './upload-queue'
import { resultRow } from './upload-results'
import { UploadTally } from './upload-tally'

const ORDERS_PER_BATCH = 2000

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
        `You have used the control number ${controlNumber} before. Each payment is judged by its own reference, so nothing is paid twice.`,
      ),
    )
}

/**
 * Admits an upload's orders as they are read. Damage can show only at the very end of a file, so it all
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
  try {
    await inTransaction(outer, async (tx) => {
      const admission = await beginAdmission(tx, origin, { isRehearsal })
      for await (const orders of reading.orders()) {
        for (const batch of slices(orders, ORDERS_PER_BATCH)) {
          const rows = (await admission.admit(batch)).map((verdict) => {
            const position = tally.orderCount
            tally.count(verdict)
            return resultRow(verdict, { uploadId: upload.id, position }, isRehearsal)
          })
          await insertMany(tx.db, uploadResults, rows)
        }
      }
      if (reading.rejectsWhole) throw new TransactionRollbackError()
      reading.problems.addAll(await checkEnvelopes(tx, upload, reading))
      if (!isRehearsal) await deliverRemittance(tx, origin.actor, { uploadId: upload.id })
    })
  } catch (error) {
    if (!(error instanceof TransactionRollbackError)) throw error
    tally.rejectAll()
  }
  tally.finish(reading.problems.toArray())
  return tally
}
