import type { Page } from '@/db/paging'
import type { Context } from '@/lib/context'
import type { Actor } from '@/lib/identity/actor'
import { getUpload } from './get-upload'
import { pageOfResults, type ResultFilter, type UploadResult } from './upload-results'

/** What became of each order in an upload, or for a draft, what would. */
export async function listUploadResults(
  context: Context,
  actor: Actor,
  uploadId: string,
  filter: ResultFilter = {},
): Promise<Page<UploadResult>> {
  const upload = await getUpload(context, actor, uploadId)
  return pageOfResults(context, upload.id, filter)
}
