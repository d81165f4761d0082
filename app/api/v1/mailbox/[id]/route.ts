import { apiRoute } from '@/app/api/v1/_lib/api-route'
import { getItem } from '@/lib/mailbox/get-item'

export const GET = apiRoute(({ context, actor, params }) => getItem(context, actor, params.id))
