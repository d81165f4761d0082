import { eq } from 'drizzle-orm'
import { allPages } from '@/db/paging'
import { organizations, parties } from '@/db/schema/organizations'
import type { Context, Transaction } from '@/lib/context'
import { splitEdiId } from '@/lib/core/edi-id'
import { SYSTEM } from '@/lib/identity/actor'
import { deliverItem } from '@/lib/mailbox/deliver-item'
import { nextControlNumber } from '@/lib/mailbox/next-control-number'
import { admitUpload } from './admit-upload'
import type { UploadReader, UploadReading, UploadSender } from './readers/upload-reader'
import type { UploadOutcome } from './upload-outcome'
import type { UploadRow } from './upload-queue'
import { pageOfResults, withholdResults } from './upload-results'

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

/** Admits a company's orders and acknowledges them. A draft with nothing to submit is finished there and then. */
export async function processOrders(
  tx: Transaction,
  upload: UploadRow,
  reader: Pick<UploadReader, 'open'>,
  chunks: AsyncIterable<Uint8Array>,
): Promise<UploadOutcome> {
  const sender = await senderOf(tx, upload)
  const reading = reader.open(chunks, sender)
  const tally = await admitUpload(tx, upload, reading)
  const lostResults = reading.isAllOrNothing && !reading.rejectsWhole && tally.status === 'rejected'
  if (lostResults && upload.status === 'processing') {
    // Undoing the payments undid their results too. A rehearsal lists them again, the bad among the good.
    await admitUpload(tx, { ...upload, status: 'checking' }, reader.open(chunks, sender))
    await withholdResults(tx, upload.id)
  }
  if (upload.status === 'checking' && (tally.accepted > 0 || tally.documents?.forwarded))
    return { ...tally, status: 'draft' }
  await acknowledge(tx, upload, reading)
  return tally
}
