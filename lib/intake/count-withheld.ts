import { and, count, eq, sql } from 'drizzle-orm'
import { uploadResults, uploads } from '@/db/schema/intake'
import type { Context } from '@/lib/context'
import type { Actor } from '@/lib/identity/actor'
import { uploadsVisibleTo } from './upload-view'

/** How many of an upload's rejected payments have no error of their own, in a file that is all or nothing. */
export async function countWithheld({ db }: Context, actor: Actor, uploadId: string): Promise<number> {
  const [row] = await db
    .select({ withheld: count() })
    .from(uploadResults)
    .innerJoin(uploads, eq(uploads.id, uploadResults.uploadId))
    .where(
      and(
        uploadsVisibleTo(actor, uploadId),
        eq(uploadResults.outcome, 'rejected'),
        sql`not coalesce(${uploadResults.problems} @> '[{"severity": "error"}]', false)`,
      ),
    )
  return row!.withheld
}
