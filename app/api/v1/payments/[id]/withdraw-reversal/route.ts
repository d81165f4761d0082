import { apiRoute } from '@/app/api/v1/_lib/api-route'
import { getPayment } from '@/lib/payments/get-payment'
import { withdrawReversal } from '@/lib/reversals/reverse-payment'

export const POST = apiRoute(async ({ context, actor, params }) => {
  await withdrawReversal(context, actor, params.id)
  return getPayment(context, actor, params.id)
})
