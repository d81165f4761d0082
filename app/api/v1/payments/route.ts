import { apiRoute } from '@/app/api/v1/_lib/api-route'
import { pageQuery } from '@/app/api/v1/_lib/page-query'
import { parseInput } from '@/lib/core/parse-input'
import { listPayments } from '@/lib/payments/list-payments'
import { paymentFilter } from '@/lib/payments/payment-filter'

const listQuery = pageQuery.extend(paymentFilter.shape)

export const GET = apiRoute(({ context, actor, query }) =>
  listPayments(context, actor, parseInput(listQuery, query)),
)
