import { and, eq, inArray, lt, notExists, sql } from 'drizzle-orm'
import { alias } from 'drizzle-orm/pg-core'
import { uploadProgress, uploads } from '@/db/schema/intake'
import type { Context, Transaction } from '@/lib/context'

/**
 * The uploads table is its own queue, and a row lock is the lease. A worker that dies lets go at once,
 * with all its work undone, so there is no time-out to wait for.
 */
export const UPLOADS_CHANNEL = 'uploads'

const WAITING = ['checking', 'processing'] as const

export type UploadRow = typeof uploads.$inferSelect

/** Postgres holds the notification until the commit. */
export async function wakeWorkers(tx: Transaction): Promise<void> {
  await tx.db.execute(sql`select pg_notify(${UPLOADS_CHANNEL}, '')`)
}

/** Each organization's uploads go in turn, so one with many cannot take every worker. */
export async function leaseNextUpload(tx: Transaction): Promise<UploadRow | undefined> {
  const earlier = alias(uploads, 'earlier')
  const earlierInLine = tx.db
    .select({ id: earlier.id })
    .from(earlier)
    .where(
      and(
        eq(earlier.organizationId, uploads.organizationId),
        inArray(earlier.status, WAITING),
        lt(earlier.id, uploads.id),
      ),
    )
  const [upload] = await tx.db
    .select()
    .from(uploads)
    .where(and(inArray(uploads.status, WAITING), notExists(earlierInLine)))
    .orderBy(uploads.id)
    .limit(1)
    .for('no key update', { skipLocked: true })
  return upload
}

/** Takes the pool and not the lease's transaction, so that the count outlives a crash. */
export async function countAttempt({ db, clock }: Context, uploadId: string): Promise<number> {
  const fresh = { bytesRead: 0, startedAt: clock.now() }
  const [progress] = await db
    .insert(uploadProgress)
    .values({ uploadId, attempts: 1, ...fresh })
    .onConflictDoUpdate({
      target: uploadProgress.uploadId,
      set: { attempts: sql`${uploadProgress.attempts} + 1`, ...fresh },
    })
    .returning({ attempts: uploadProgress.attempts })
  return progress!.attempts
}

/** Passes the chunks through, noting outside the lease's transaction how far they have got. */
export async function* withProgress(
  { db }: Context,
  uploadId: string,
  chunks: AsyncIterable<Buffer>,
): AsyncGenerator<Buffer> {
  let bytesRead = 0
  for await (const chunk of chunks) {
    if (bytesRead > 0)
      await db.update(uploadProgress).set({ bytesRead }).where(eq(uploadProgress.uploadId, uploadId))
    bytesRead += chunk.length
    yield chunk
  }
}
