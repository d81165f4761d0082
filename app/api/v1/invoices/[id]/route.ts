import { apiRoute } from '@/app/api/v1/_lib/api-route'
import { describeInvoice } from '@/lib/invoices/describe-invoice'

export const GET = apiRoute(({ context, actor, params }) => describeInvoice(context, actor, params.id))
