import { apiRoute, jsonResponse } from '@/app/api/v1/_lib/api-route'
import { jsonBody } from '@/app/api/v1/_lib/json-body'
import { pageQuery } from '@/app/api/v1/_lib/page-query'
import { parseInput } from '@/lib/core/parse-input'
import { submitPayment } from '@/lib/intake/submit-payment'
import { getPayment } from '@/lib/payments/get-payment'
import { listPayments } from '@/lib/payments/list-payments'
import { paymentFilter } from '@/lib/payments/payment-filter'

const listQuery = pageQuery.extend(paymentFilter.shape)

export const GET = apiRoute(({ context, actor, query }) =>
  listPayments(context, actor, parseInput(listQuery, query)),
)

export const POST = apiRoute(async ({ context, actor, request }) => {
  const { paymentId, isNew, warnings } = await submitPayment(context, actor, await jsonBody(request), {
    channel: 'api',
    idempotencyKey: request.headers.get('idempotency-key') ?? undefined,
  })
  return jsonResponse({ ...(await getPayment(context, actor, paymentId)), warnings }, isNew ? 201 : 200)
})
