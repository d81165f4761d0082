import { uploads } from '@/db/schema/intake'
import type { Context } from '@/lib/context'
import { notFound } from '@/lib/core/app-error'
import type { Actor } from '@/lib/identity/actor'
import { selectUploads, uploadsVisibleTo, type Upload } from './upload-view'

export async function getUpload({ db }: Context, actor: Actor, id: string): Promise<Upload> {
  const [summary] = await selectUploads(db, uploadsVisibleTo(actor, id), 1)
  if (!summary) throw notFound('upload')
  // Read second: a finished status then always comes with its problems.
  const [row] = await db
    .select({ problems: uploads.problems })
    .from(uploads)
    .where(uploadsVisibleTo(actor, id))
  return { ...summary, problems: row!.problems }
}
