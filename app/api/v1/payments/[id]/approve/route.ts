import { apiRoute } from '@/app/api/v1/_lib/api-route'
import { approvePayments } from '@/lib/payments/approve-payments'
import { getPayment } from '@/lib/payments/get-payment'

export const POST = apiRoute(async ({ context, actor, params }) => {
  await approvePayments(context, actor, [params.id])
  return getPayment(context, actor, params.id)
})
