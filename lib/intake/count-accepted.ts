import { and, eq, sql, type SQL } from 'drizzle-orm'
import { uploadResults, uploads } from '@/db/schema/intake'
import type { Context } from '@/lib/context'
import type { Actor } from '@/lib/identity/actor'
import { uploadsVisibleTo } from './upload-view'

/** Those of an upload's accepted payments that do not simply go ahead. None is counted twice. */
export interface AcceptedCounts {
  tests: number
  advised: number
  held: number
}

export async function countAccepted(
  { db }: Context,
  actor: Actor,
  uploadId: string,
): Promise<AcceptedCounts> {
  const { isTest, paymentStatus, outcome } = uploadResults
  const countWhere = (condition: SQL): SQL<number> =>
    sql`count(*) filter (where ${condition})`.mapWith(Number)
  const [counts] = await db
    .select({
      tests: countWhere(sql`${isTest}`),
      advised: countWhere(sql`not ${isTest} and ${paymentStatus} = 'advised'`),
      held: countWhere(sql`not ${isTest} and ${paymentStatus} = 'pending'`),
    })
    .from(uploadResults)
    .innerJoin(uploads, eq(uploads.id, uploadResults.uploadId))
    .where(
      and(
        uploadsVisibleTo(actor, uploadId),
        eq(outcome, 'accepted'),
        eq(uploadResults.isCancellation, false),
      ),
    )
  return counts!
}
