import { getUpload } from '@/lib/intake/get-upload'
import { apiRoute } from '../../_lib/api-route'

export const GET = apiRoute(({ context, actor, params }) => getUpload(context, actor, params.id))
