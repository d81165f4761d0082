import { apiRoute } from '@/app/api/v1/_lib/api-route'
import { runCutoff } from '@/lib/origination/run-cutoff'

export const POST = apiRoute(async ({ context, actor }) => ({ items: await runCutoff(context, actor) }))
