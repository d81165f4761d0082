import { and, eq } from 'drizzle-orm'
import { uploadProgress, uploads } from '@/db/schema/intake'
import { inTransaction, type Context, type Transaction } from '@/lib/context'
import { conflict, invalid } from '@/lib/core/app-error'
import { newId } from '@/lib/core/ids'
import { recordEvents } from '@/lib/events/record-events'
import type { ReadOptions } from '@/lib/core/sheet-columns'
import { stampOf, type Actor } from '@/lib/identity/actor'
import { discardUpload } from '../decide-draft'
import { getUpload } from '../get-upload'
import { wakeWorkers, type UploadRow } from '../upload-queue'
import type { Upload } from '../upload-view'
import { checkColumns, chooseColumns } from './column-choice'
import { saveMapping } from './saved-mappings'
import { lacksColumns } from './sheet-status'

/** Nobody has seen a payment in it, so the same draft can be read again. */
async function checkAgain(tx: Transaction, { id }: UploadRow, readOptions: ReadOptions): Promise<string> {
  const changed = await tx.db
    .update(uploads)
    .set({ status: 'checking', readOptions })
    .where(and(eq(uploads.id, id), eq(uploads.status, 'draft'), eq(uploads.accepted, 0)))
    .returning({ id: uploads.id })
  if (changed.length === 0)
    throw conflict('upload_changed', 'Someone has just acted on this file. Open it again under Uploads.')
  await tx.db.delete(uploadProgress).where(eq(uploadProgress.uploadId, id))
  return id
}

/** A preview may be open before someone else, and a result may have been reported, so neither is changed. */
async function checkCopy(
  tx: Transaction,
  actor: Actor,
  { id: originalId, status, organizationId, name, blobId, format }: UploadRow,
  readOptions: ReadOptions,
): Promise<string> {
  if (status === 'draft') await discardUpload(tx, actor, originalId)
  const id = newId('upl')
  await tx.db.insert(uploads).values({
    id,
    organizationId,
    name,
    blobId,
    format,
    readOptions,
    channel: 'portal',
    status: 'checking',
    sender: stampOf(actor),
    createdAt: tx.clock.now(),
  })
  return id
}

/** Remembers which column is which, and checks the file that way. Gives the upload to look at, and pays nothing. */
export async function mapColumns(
  context: Context,
  actor: Actor,
  id: string,
  input: unknown,
): Promise<Upload> {
  const chosen = await chooseColumns(context, actor, id, input)
  const { upload, kind, header, mapping } = chosen
  const problems = checkColumns(chosen)
  if (problems.length > 0) throw invalid(problems)

  const options = { kind, mapping }
  return inTransaction(context, async (tx) => {
    const draftId =
      upload.status === 'draft' && lacksColumns(upload)
        ? await checkAgain(tx, upload, options)
        : await checkCopy(tx, actor, upload, options)
    await saveMapping(tx, actor, header, { ...options, fileName: upload.name })
    await recordEvents(tx, actor, [
      {
        type: 'upload.mapped',
        subjectId: draftId,
        audience: [actor.organizationId],
        data: { from: upload.id },
      },
    ])
    await wakeWorkers(tx)
    return getUpload(tx, actor, draftId)
  })
}
