import { apiRoute, jsonResponse } from '@/app/api/v1/_lib/api-route'
import { jsonBody } from '@/app/api/v1/_lib/json-body'
import { pageQuery } from '@/app/api/v1/_lib/page-query'
import { parseInput } from '@/lib/core/parse-input'
import { invoiceFilter, listInvoices } from '@/lib/invoices/list-invoices'
import { saveInvoice, saveInvoices } from '@/lib/invoices/save-invoices'

const listQuery = pageQuery.extend(invoiceFilter.shape)

export const GET = apiRoute(({ context, actor, query }) =>
  listInvoices(context, actor, parseInput(listQuery, query)),
)

export const POST = apiRoute(async ({ context, actor, request }) => {
  const body = await jsonBody(request)
  const isList = Array.isArray(body)
  const data = isList ? await saveInvoices(context, actor, body) : [await saveInvoice(context, actor, body)]
  const status = data.some(({ change }) => change === 'issued') ? 201 : 200
  return jsonResponse(isList ? { data, next: null } : data[0]!, status)
})
