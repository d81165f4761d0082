import { apiRoute } from '@/app/api/v1/_lib/api-route'
import { getPayment } from '@/lib/payments/get-payment'

export const GET = apiRoute<{ id: string }>(({ context, actor, params }) =>
  getPayment(context, actor, params.id),
)
