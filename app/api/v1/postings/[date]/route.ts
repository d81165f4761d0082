import { downloadResponse } from '@/app/_lib/download'
import { apiRoute } from '@/app/api/v1/_lib/api-route'
import { downloadPostingFile } from '@/lib/posting-files/download-posting-file'

export const GET = apiRoute<{ date: string }>(async ({ context, actor, params }) =>
  downloadResponse(await downloadPostingFile(context, actor, params)),
)
