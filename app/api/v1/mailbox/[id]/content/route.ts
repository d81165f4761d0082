import { downloadResponse } from '@/app/_lib/download'
import { apiRoute } from '@/app/api/v1/_lib/api-route'
import { downloadItem } from '@/lib/mailbox/download-item'

export const GET = apiRoute(async ({ context, actor, params, query }) =>
  downloadResponse(
    await downloadItem(context, actor, {
      id: params.id,
      format: query.format,
      version: query.version,
      acceptsRefused: query.refused === 'true',
    }),
  ),
)

/** Next.js would otherwise answer by running GET, which would record a download. */
export function HEAD(): Response {
  return new Response(null, { status: 405, headers: { allow: 'GET' } })
}
