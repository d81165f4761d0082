import { apiRoute } from '@/app/api/v1/_lib/api-route'
import { pageQuery } from '@/app/api/v1/_lib/page-query'
import { parseInput } from '@/lib/core/parse-input'
import { documentFilter, listDocuments } from '@/lib/documents/list-documents'

const listQuery = pageQuery.extend(documentFilter.shape)

export const GET = apiRoute(({ context, actor, query }) =>
  listDocuments(context, actor, parseInput(listQuery, query)),
)
