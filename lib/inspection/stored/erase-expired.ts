import { inArray, lte, type SQL } from 'drizzle-orm'
import { droppedFiles, fileChecks } from '@/db/schema/inspection'
import { blobChunks, blobs } from '@/db/schema/storage'
import { inTransaction, type Context } from '@/lib/context'
import type { Clock } from '@/lib/core/dates'
import { LIMITS } from '@/lib/core/limits'

const HOUR_MS = 3_600_000

export function oldestKept(clock: Clock): Date {
  return new Date(clock.now().getTime() - LIMITS.droppedFileHours * HOUR_MS)
}

/** Erases dropped files with their bytes and their checks. */
export function eraseDroppedFiles(context: Context, where: SQL | undefined): Promise<void> {
  return inTransaction(context, async ({ db }) => {
    const erased = await db.delete(droppedFiles).where(where).returning({ blobId: droppedFiles.blobId })
    const blobIds = erased.map(({ blobId }) => blobId)
    if (blobIds.length === 0) return
    await db.delete(blobs).where(inArray(blobs.id, blobIds))
    await db.delete(blobChunks).where(inArray(blobChunks.blobId, blobIds))
  })
}

/** Checks go too, so that none outlives by long the version of the readers that made it. */
export async function eraseExpiredInspections(context: Context): Promise<void> {
  const oldest = oldestKept(context.clock)
  await eraseDroppedFiles(context, lte(droppedFiles.createdAt, oldest))
  await context.db.delete(fileChecks).where(lte(fileChecks.createdAt, oldest))
}
