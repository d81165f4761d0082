import { and, eq } from 'drizzle-orm'
import { uploadProgress, uploads } from '@/db/schema/intake'
import { inTransaction, type Context } from '@/lib/context'
import { conflict } from '@/lib/core/app-error'
import { recordEvents } from '@/lib/events/record-events'
import { authorize, stampOf, type Actor } from '@/lib/identity/actor'
import { getUpload } from './get-upload'
import { wakeWorkers } from './upload-queue'
import { uploadsVisibleTo, type Upload } from './upload-view'

/** Changes nothing unless the upload is a draft, so a double click is harmless. */
function decideDraft(
  context: Context,
  actor: Actor,
  id: string,
  decision: 'submitted' | 'discarded',
): Promise<Upload> {
  authorize(actor, 'submit')
  return inTransaction(context, async (tx) => {
    const [changed] = await tx.db
      .update(uploads)
      .set(
        decision === 'submitted' ? { status: 'processing', sender: stampOf(actor) } : { status: 'discarded' },
      )
      .where(and(uploadsVisibleTo(actor, id), eq(uploads.status, 'draft')))
      .returning({ id: uploads.id })
    if (changed) {
      await tx.db.delete(uploadProgress).where(eq(uploadProgress.uploadId, changed.id))
      await recordEvents(tx, actor, [
        { type: `upload.${decision}`, subjectId: changed.id, audience: [actor.organizationId] },
      ])
      await wakeWorkers(tx)
    }
    const upload = await getUpload(tx, actor, id)
    if (upload.status === 'checking')
      throw conflict('upload_checking', 'This file is still being checked. Wait for its preview.')
    return upload
  })
}

/** The worker checks it all again, since agreements and payments may have changed since the preview. */
export async function submitUpload(context: Context, actor: Actor, id: string): Promise<Upload> {
  const upload = await decideDraft(context, actor, id, 'submitted')
  if (upload.status === 'discarded')
    throw conflict('upload_discarded', 'This file was discarded. Upload it again.')
  return upload
}

/** The bytes are kept, and nothing in them is paid. */
export async function discardUpload(context: Context, actor: Actor, id: string): Promise<Upload> {
  const upload = await decideDraft(context, actor, id, 'discarded')
  if (upload.status === 'discarded') return upload
  throw conflict('upload_submitted', 'This file was already submitted. Cancel its payments instead.')
}
