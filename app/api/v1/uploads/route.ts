import { z } from 'zod'
import { requestBody } from '@/app/_lib/request-body'
import { LIMITS } from '@/lib/core/limits'
import { parseInput } from '@/lib/core/parse-input'
import { UPLOAD_STATUSES } from '@/lib/core/vocabulary'
import { listUploads } from '@/lib/intake/list-uploads'
import { receiveUpload } from '@/lib/intake/receive-upload'
import { apiRoute, jsonResponse } from '../_lib/api-route'
import { pageQuery } from '../_lib/page-query'

const listQuery = pageQuery.extend({ status: z.enum(UPLOAD_STATUSES).optional() })
const fileQuery = z.object({ name: z.string().optional(), kind: z.enum(['payments', 'invoices']).optional() })

export const GET = apiRoute(({ context, actor, query }) =>
  listUploads(context, actor, parseInput(listQuery, query)),
)

export const POST = apiRoute(async ({ context, actor, request, query }) => {
  const { name, kind } = parseInput(fileQuery, query)
  const content = requestBody(request, LIMITS.uploadBytes)
  return jsonResponse(await receiveUpload(context, actor, { name, kind, content, channel: 'api' }), 202)
})
