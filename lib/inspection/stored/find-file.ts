import { and, eq, gt } from 'drizzle-orm'
import { droppedFiles } from '@/db/schema/inspection'
import { uploads } from '@/db/schema/intake'
import { blobs } from '@/db/schema/storage'
import type { Context } from '@/lib/context'
import { notFound } from '@/lib/core/app-error'
import { cleanText } from '@/lib/core/text'
import { can, type Actor } from '@/lib/identity/actor'
import { uploadsVisibleTo } from '@/lib/intake/upload-view'
import { findItemWithBlob } from '@/lib/mailbox/get-item'
import type { Discretion } from '../explain/explainer'
import { oldestKept } from './erase-expired'

export type Source = 'uploads' | 'mailbox' | 'dropped'

export interface StoredFile extends Discretion {
  source: Source
  id: string
  name: string
  size: number
  blobId: string
}

type Finder = (context: Context, actor: Actor, id: string) => Promise<Omit<StoredFile, 'source' | 'id'>>

/** Each source keeps its own rules of access. */
const FINDERS: Record<Source, Finder> = {
  async uploads({ db }, actor, id) {
    const [upload] = await db
      .select({ name: uploads.name, size: blobs.size, blobId: blobs.id })
      .from(uploads)
      .innerJoin(blobs, eq(blobs.id, uploads.blobId))
      .where(uploadsVisibleTo(actor, id))
    if (!upload) throw notFound('upload')
    return { ...upload, isGuarded: !can(actor, 'pickUp') }
  },

  async mailbox(context, actor, id) {
    const { item, blobId } = await findItemWithBlob(context, actor, id)
    // A look is not recorded as a download is, so a bank file is guarded from everyone.
    const isGuarded = item.kind === 'bank_file' || !can(actor, 'pickUp')
    return { name: item.name, size: item.size, blobId, isGuarded }
  },

  async dropped({ db, clock }, actor, id) {
    const [file] = await db
      .select({ name: droppedFiles.name, size: blobs.size, blobId: blobs.id })
      .from(droppedFiles)
      .innerJoin(blobs, eq(blobs.id, droppedFiles.blobId))
      .where(
        and(
          eq(droppedFiles.id, id),
          eq(droppedFiles.organizationId, actor.organizationId),
          eq(droppedFiles.actorId, actor.id),
          gt(droppedFiles.createdAt, oldestKept(clock)),
        ),
      )
    if (!file) throw notFound('file')
    return { ...file, isGuarded: false }
  },
}

export async function findFile(
  context: Context,
  actor: Actor,
  source: string,
  id: string,
): Promise<StoredFile> {
  if (!Object.hasOwn(FINDERS, source)) throw notFound('file')
  return { source: source as Source, id, ...(await FINDERS[source as Source](context, actor, cleanText(id))) }
}
