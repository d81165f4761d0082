import { downloadResponse } from '@/app/_lib/download'
import { apiRoute } from '@/app/api/v1/_lib/api-route'
import { downloadReceipts } from '@/lib/receipts/download-receipts'

export const GET = apiRoute<{ date: string }>(async ({ context, actor, params, query }) =>
  downloadResponse(
    await downloadReceipts(context, actor, {
      date: params.date,
      format: query.format,
      version: query.version,
    }),
  ),
)
