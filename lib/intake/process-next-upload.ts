import { eq } from 'drizzle-orm'
import { allPages } from '@/db/paging'
import { uploadResults, uploads } from '@/db/schema/intake'
import { organizations, parties } from '@/db/schema/organizations'
import { inTransaction, type Context, type Transaction } from '@/lib/context'
import { splitEdiId } from '@/lib/core/edi-id'
import { errorAt } from '@/lib/core/problems'
import { recordEvents } from '@/lib/events/record-events'
import { SYSTEM } from '@/lib/identity/actor'
import { deliverItem } from '@/lib/mailbox/deliver-item'
import { nextControlNumber } from '@/lib/mailbox/next-control-number'
import { readBlob, readBlobHead } from '@/lib/storage/blobs'
import { admitUpload } from './admit-upload'
import { readerFor, unreadable } from './readers/readers'
import type { UploadReading, UploadSender } from './readers/upload-reader'
import { storableProblems } from './storable-problems'
import { countAttempt, leaseNextUpload, withProgress, type UploadRow } from './upload-queue'
import { pageOfResults } from './upload-results'
import { UploadTally } from './upload-tally'

export { UPLOADS_CHANNEL } from './upload-queue'

const MOST_ATTEMPTS = 8

const SET_ASIDE = errorAt(
  'file',
  'set_aside',
  'Remitbox failed on this file several times and has set it aside. Nothing in it was paid. Send it again, and tell the operator if this repeats.',
)

async function senderOf({ db }: Context, { organizationId }: UploadRow): Promise<UploadSender> {
  const [sender] = await db
    .select({ name: parties.name, ediId: organizations.ediId })
    .from(organizations)
    .innerJoin(parties, eq(parties.id, organizations.id))
    .where(eq(organizations.id, organizationId))
  return { name: sender!.name, ediId: splitEdiId(sender!.ediId) }
}

async function acknowledge(tx: Transaction, upload: UploadRow, reading: UploadReading): Promise<void> {
  const acknowledgments = reading.acknowledgments({
    now: tx.clock.now(),
    nextControlNumber: () => nextControlNumber(tx),
    results: () => allPages((page) => pageOfResults(tx, upload.id, page)),
  })
  for await (const acknowledgment of acknowledgments) {
    const { organizationId, id: uploadId } = upload
    await deliverItem(tx, SYSTEM, { ...acknowledgment, kind: 'acknowledgment', organizationId, uploadId })
  }
}

/** A draft with nothing in it to submit is finished there and then. */
function staysDraft(upload: UploadRow, tally: UploadTally): boolean {
  return upload.status === 'checking' && tally.accepted > 0
}

async function read(pool: Context, tx: Transaction, upload: UploadRow): Promise<UploadTally> {
  const head = await readBlobHead(tx, upload.blobId)
  const reader = readerFor(head)
  if (!reader) return UploadTally.refusing(unreadable(head))

  const reading = reader.open(
    withProgress(pool, upload.id, readBlob(tx, upload.blobId)),
    await senderOf(tx, upload),
  )
  const tally = await admitUpload(tx, upload, reading)
  if (!staysDraft(upload, tally)) await acknowledge(tx, upload, reading)
  return tally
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
    const tally = attempts > MOST_ATTEMPTS ? UploadTally.refusing(SET_ASIDE) : await read(context, tx, upload)

    const { accepted, rejected, duplicates, acceptedCents } = tally
    const isDraft = staysDraft(upload, tally)
    const result = {
      status: isDraft ? 'draft' : tally.status,
      accepted,
      rejected,
      duplicates,
      acceptedCents,
    } as const
    await tx.db
      .update(uploads)
      .set({
        ...result,
        problems: storableProblems(tally.problems),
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
