import { apiRoute } from '@/app/api/v1/_lib/api-route'
import { jsonBody } from '@/app/api/v1/_lib/json-body'
import { getPayment } from '@/lib/payments/get-payment'
import { reversePayment } from '@/lib/reversals/reverse-payment'

export const POST = apiRoute(async ({ context, actor, params, request }) => {
  await reversePayment(context, actor, params.id, await jsonBody(request))
  return getPayment(context, actor, params.id)
})
