import { apiRoute } from '@/app/api/v1/_lib/api-route'
import { pageQuery } from '@/app/api/v1/_lib/page-query'
import { parseInput } from '@/lib/core/parse-input'
import { listReceiptDays } from '@/lib/receipts/list-receipt-days'

export const GET = apiRoute(({ context, actor, query }) =>
  listReceiptDays(context, actor, { ...parseInput(pageQuery, query), from: query.from, to: query.to }),
)
