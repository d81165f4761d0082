import { apiRoute } from '@/app/api/v1/_lib/api-route'
import { confirmItem } from '@/lib/mailbox/confirm-item'

export const POST = apiRoute(({ context, actor, params }) => confirmItem(context, actor, params.id))
