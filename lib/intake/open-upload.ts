import { eq } from 'drizzle-orm'
import { uploads } from '@/db/schema/intake'
import { blobs } from '@/db/schema/storage'
import { inTransaction, type Context } from '@/lib/context'
import { notFound } from '@/lib/core/app-error'
import { recordEvents } from '@/lib/events/record-events'
import { authorize, type Actor } from '@/lib/identity/actor'
import { readBlob, type Content } from '@/lib/storage/blobs'
import { uploadsVisibleTo } from './upload-view'

/** The sender's own bytes, exactly as they came. They can hold account numbers, so not for viewers. */
export async function openUpload(
  context: Context,
  actor: Actor,
  id: string,
): Promise<{ name: string; size: number; content: Content }> {
  const [upload] = await context.db
    .select({ id: uploads.id, name: uploads.name, blobId: blobs.id, size: blobs.size })
    .from(uploads)
    .innerJoin(blobs, eq(blobs.id, uploads.blobId))
    .where(uploadsVisibleTo(actor, id))
  if (!upload) throw notFound('upload')
  authorize(actor, 'pickUp')
  await inTransaction(context, (tx) =>
    recordEvents(tx, actor, [
      { type: 'upload.downloaded', subjectId: upload.id, audience: [actor.organizationId] },
    ]),
  )
  return { name: upload.name, size: upload.size, content: readBlob(context, upload.blobId) }
}
