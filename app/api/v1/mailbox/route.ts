import { apiRoute } from '@/app/api/v1/_lib/api-route'
import { pageQuery } from '@/app/api/v1/_lib/page-query'
import { parseInput } from '@/lib/core/parse-input'
import { listItems } from '@/lib/mailbox/list-items'
import { mailboxFilter } from '@/lib/mailbox/mailbox-filter'

const listQuery = pageQuery.extend(mailboxFilter.shape)

export const GET = apiRoute(({ context, actor, query }) =>
  listItems(context, actor, parseInput(listQuery, query)),
)
