import { uploads } from '@/db/schema/intake'
import { inTransaction, type Context } from '@/lib/context'
import { newId } from '@/lib/core/ids'
import { LIMITS } from '@/lib/core/limits'
import { cleanText, shorten } from '@/lib/core/text'
import type { Channel } from '@/lib/core/vocabulary'
import { recordEvents } from '@/lib/events/record-events'
import type { TableKind } from '@/lib/core/sheet-columns'
import { authorize, stampOf, type Actor } from '@/lib/identity/actor'
import { readBlobHead, writeBlob, type Content } from '@/lib/storage/blobs'
import { getUpload } from './get-upload'
import { purposeOf } from './upload-purposes'
import { wakeWorkers } from './upload-queue'
import type { Upload } from './upload-view'

export interface IncomingFile {
  name: string | undefined
  /** The channel holds it to `LIMITS.uploadBytes`, and throws if it is cut short. */
  content: Content
  channel: Channel
  /** Only check it, and wait for `submitUpload`. */
  draft?: boolean
  /** What a spreadsheet holds, if its headers are not to decide. */
  kind?: TableKind
}

/** Stores the bytes durably, whatever they are, and leaves the reading to the worker. */
export async function receiveUpload(context: Context, actor: Actor, file: IncomingFile): Promise<Upload> {
  authorize(actor, 'submit')
  const blob = await writeBlob(context, file.content)
  const format = purposeOf(actor.organizationKind, await readBlobHead(context, blob.id))?.format ?? 'unknown'
  const name = shorten(cleanText(file.name?.split(/[\\/]/).at(-1) ?? ''), LIMITS.nameChars) || 'upload'
  const id = newId('upl')

  return inTransaction(context, async (tx) => {
    await tx.db.insert(uploads).values({
      id,
      organizationId: actor.organizationId,
      name,
      blobId: blob.id,
      channel: file.channel,
      format,
      askedKind: file.kind,
      status: file.draft ? 'checking' : 'processing',
      sender: stampOf(actor),
      createdAt: tx.clock.now(),
    })
    await recordEvents(tx, actor, [
      { type: 'upload.received', subjectId: id, audience: [actor.organizationId] },
    ])
    await wakeWorkers(tx)
    return getUpload(tx, actor, id)
  })
}
