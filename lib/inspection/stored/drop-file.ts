import { and, desc, eq, inArray } from 'drizzle-orm'
import { droppedFiles } from '@/db/schema/inspection'
import type { Context } from '@/lib/context'
import { newId } from '@/lib/core/ids'
import { LIMITS } from '@/lib/core/limits'
import { cleanText, shorten } from '@/lib/core/text'
import type { Actor } from '@/lib/identity/actor'
import { writeBlob, type Content } from '@/lib/storage/blobs'
import { eraseDroppedFiles } from './erase-expired'
import { findFile } from './find-file'

/** Keeps a file for its sender to inspect, and submits nothing. Every role may. Gives the file's id. */
export async function dropFile(
  context: Context,
  actor: Actor,
  input: { name?: string; content: Content },
): Promise<string> {
  const { db, clock } = context
  const id = newId('drop')
  const blob = await writeBlob(context, input.content)
  await db.insert(droppedFiles).values({
    id,
    organizationId: actor.organizationId,
    actorId: actor.id,
    name: shorten(cleanText(input.name ?? ''), LIMITS.nameChars) || 'Unnamed file',
    blobId: blob.id,
    createdAt: clock.now(),
  })
  const older = db
    .select({ id: droppedFiles.id })
    .from(droppedFiles)
    .where(and(eq(droppedFiles.actorId, actor.id), eq(droppedFiles.organizationId, actor.organizationId)))
    .orderBy(desc(droppedFiles.id))
    .offset(LIMITS.droppedFilesKept)
  await eraseDroppedFiles(context, inArray(droppedFiles.id, older))
  return id
}

export async function eraseDroppedFile(context: Context, actor: Actor, id: string): Promise<void> {
  const { blobId } = await findFile(context, actor, 'dropped', id)
  await eraseDroppedFiles(context, eq(droppedFiles.blobId, blobId))
}
