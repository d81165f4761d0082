import { and, eq, sql, type SQL } from 'drizzle-orm'
import { uploadResults, uploads } from '@/db/schema/intake'
import type { Context } from '@/lib/context'
import type { Actor } from '@/lib/identity/actor'
import { uploadsVisibleTo } from '../upload-view'

/** The part of an upload's counts that is requests to cancel. */
export interface CancellationCounts {
  total: number
  /** Accepted and live. */
  cancelled: number
  cancelledCents: number
  /** Accepted, in a test interchange. */
  tests: number
  duplicates: number
}

export async function countCancellations(
  { db }: Context,
  actor: Actor,
  uploadId: string,
): Promise<CancellationCounts> {
  const { isTest, outcome, amountCents } = uploadResults
  const isLive = sql`${outcome} = 'accepted' and not ${isTest}`
  const countWhere = (condition: SQL): SQL<number> =>
    sql`count(*) filter (where ${condition})`.mapWith(Number)
  const [counts] = await db
    .select({
      // From the upload itself, since one that is rejected whole keeps no results.
      total: sql`coalesce(max(${uploads.cancellations}), 0)`.mapWith(Number),
      cancelled: countWhere(isLive),
      cancelledCents: sql`coalesce(sum(${amountCents}) filter (where ${isLive}), 0)`.mapWith(Number),
      tests: countWhere(sql`${outcome} = 'accepted' and ${isTest}`),
      duplicates: countWhere(sql`${outcome} = 'duplicate'`),
    })
    .from(uploads)
    .leftJoin(uploadResults, and(eq(uploadResults.uploadId, uploads.id), uploadResults.isCancellation))
    .where(uploadsVisibleTo(actor, uploadId))
  return counts!
}
