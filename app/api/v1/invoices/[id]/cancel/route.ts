import { apiRoute } from '@/app/api/v1/_lib/api-route'
import { jsonBody } from '@/app/api/v1/_lib/json-body'
import { cancelInvoice } from '@/lib/invoices/change-invoice'

export const POST = apiRoute(async ({ context, actor, params, request }) =>
  cancelInvoice(context, actor, params.id, await jsonBody(request)),
)
