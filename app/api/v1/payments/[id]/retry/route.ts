import { apiRoute } from '@/app/api/v1/_lib/api-route'
import { getPayment } from '@/lib/payments/get-payment'
import { retryPayment } from '@/lib/returns/retry-payment'

export const POST = apiRoute(async ({ context, actor, params }) => {
  await retryPayment(context, actor, params.id)
  return getPayment(context, actor, params.id)
})
