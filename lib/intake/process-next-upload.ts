import { eq } from 'drizzle-orm'
import { uploadResults, uploads } from '@/db/schema/intake'
import { organizations } from '@/db/schema/organizations'
import { inTransaction, type Context, type Transaction } from '@/lib/context'
import { errorAt } from '@/lib/core/problems'
import { recordEvents } from '@/lib/events/record-events'
import { SYSTEM } from '@/lib/identity/actor'
import { readBlob, readBlobHead } from '@/lib/storage/blobs'
import { storableProblems } from './storable-problems'
import type { UploadOutcome } from './upload-outcome'
import { purposeOf, unreadable } from './upload-purposes'
import { countAttempt, leaseNextUpload, withProgress, type UploadRow } from './upload-queue'
import { UploadTally } from './upload-tally'

export { UPLOADS_CHANNEL } from './upload-queue'

const MOST_ATTEMPTS = 8

const SET_ASIDE = errorAt(
  'file',
  'set_aside',
  'Remitbox failed on this file several times and has set it aside. Nothing in it took effect. Send it again, and tell the operator if this repeats.',
)

async function read(pool: Context, tx: Transaction, upload: UploadRow): Promise<UploadOutcome> {
  const [sender] = await tx.db
    .select({ kind: organizations.kind })
    .from(organizations)
    .where(eq(organizations.id, upload.organizationId))
  const head = await readBlobHead(tx, upload.blobId)
  const purpose = purposeOf(sender!.kind, head)
  if (!purpose) return UploadTally.refusing(unreadable(sender!.kind, head))
  return purpose.process(tx, upload, {
    [Symbol.asyncIterator]: () => withProgress(pool, upload.id, readBlob(tx, upload.blobId)),
  })
}

/**
 * Does all that one waiting upload calls for, in one transaction: payments, remittance, acknowledgments and
 * result. Answers false if none waits.
 */
export function processNextUpload(context: Context): Promise<boolean> {
  return inTransaction(context, async (tx) => {
    const upload = await leaseNextUpload(tx)
    if (!upload) return false
    const attempts = await countAttempt(context, upload.id)
    await tx.db.delete(uploadResults).where(eq(uploadResults.uploadId, upload.id))
    const { status, accepted, rejected, duplicates, acceptedCents, problems } =
      attempts > MOST_ATTEMPTS ? UploadTally.refusing(SET_ASIDE) : await read(context, tx, upload)

    const isDraft = status === 'draft'
    const result = { status, accepted, rejected, duplicates, acceptedCents }
    await tx.db
      .update(uploads)
      .set({
        ...result,
        problems: storableProblems(problems),
        finishedAt: isDraft ? null : tx.clock.now(),
      })
      .where(eq(uploads.id, upload.id))
    await recordEvents(tx, SYSTEM, [
      {
        type: isDraft ? 'upload.checked' : 'upload.finished',
        subjectId: upload.id,
        audience: [upload.organizationId],
        data: result,
      },
    ])
    return true
  })
}
