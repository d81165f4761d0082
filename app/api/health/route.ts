import { checkHealth } from '@/lib/runtime/check-health'
import { webContext } from '@/lib/runtime/web-context'

export const dynamic = 'force-dynamic'

export async function GET(): Promise<Response> {
  const status = await checkHealth(webContext())
  return Response.json(
    { status },
    { status: status === 'ok' ? 200 : 503, headers: { 'cache-control': 'no-store' } },
  )
}
