import { z } from 'zod'
import { apiRoute } from '@/app/api/v1/_lib/api-route'
import { jsonBody } from '@/app/api/v1/_lib/json-body'
import { parseInput } from '@/lib/core/parse-input'
import { cancelPayments } from '@/lib/payments/cancel-payments'
import { getPayment } from '@/lib/payments/get-payment'

const cancelInput = z.object({ reason: z.string().optional() })

export const POST = apiRoute(async ({ context, actor, params, request }) => {
  const { reason } = parseInput(cancelInput, await jsonBody(request))
  await cancelPayments(context, actor, [params.id], reason)
  return getPayment(context, actor, params.id)
})
