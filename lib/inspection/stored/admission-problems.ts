import { and, desc, eq, isNotNull, sql } from 'drizzle-orm'
import { uploadResults } from '@/db/schema/intake'
import type { Context } from '@/lib/context'
import type { Problem } from '@/lib/core/problems'
import type { Actor } from '@/lib/identity/actor'
import { getUpload } from '@/lib/intake/get-upload'
import { WINDOW_RECORDS } from '../explain/places'

/** What was found when an upload was taken in, which includes what no file shows alone: an unknown payee, say. */
export async function listAdmissionProblems(
  context: Context,
  actor: Actor,
  uploadId: string,
  windowStart: number,
): Promise<Problem[]> {
  const { problems } = await getUpload(context, actor, uploadId)
  if (!problems.some(({ code }) => code === 'too_many_problems')) return problems

  // The upload's own list was cut short, so those of the payments in view are added to it.
  const startsAt = sql`substring(${uploadResults.location} from '[0-9]+')::bigint`
  const results = await context.db
    .select({ problems: uploadResults.problems })
    .from(uploadResults)
    .where(
      and(
        eq(uploadResults.uploadId, uploadId),
        isNotNull(uploadResults.problems),
        sql`${startsAt} < ${windowStart + WINDOW_RECORDS}`,
      ),
    )
    .orderBy(desc(uploadResults.position))
    .limit(WINDOW_RECORDS + 1)
  return [...problems, ...results.flatMap((result) => result.problems ?? [])]
}
