import { apiRoute } from '@/app/api/v1/_lib/api-route'
import { jsonBody } from '@/app/api/v1/_lib/json-body'
import { refuseFile } from '@/lib/origination/refuse-file'

export const POST = apiRoute(async ({ context, actor, params, request }) =>
  refuseFile(context, actor, params.id, await jsonBody(request)),
)
