import { apiRoute } from '@/app/api/v1/_lib/api-route'
import { jsonBody } from '@/app/api/v1/_lib/json-body'
import { correctInvoice } from '@/lib/invoices/change-invoice'

export const POST = apiRoute(async ({ context, actor, params, request }) =>
  correctInvoice(context, actor, params.id, await jsonBody(request)),
)
