import { runAction } from '@/app/_lib/action-result'
import { problemResponse } from '@/app/_lib/problem-response'
import { requestBody } from '@/app/_lib/request-body'
import { isSameOrigin } from '@/app/_lib/same-origin'
import { requireOperator } from '@/app/_lib/session'
import { forbidden } from '@/lib/core/app-error'
import { LIMITS } from '@/lib/core/limits'
import { loadFedAch } from '@/lib/directory/load-fedach'
import { publicUrl } from '@/lib/runtime/config'

/** The body is the file, which is too large for a server action. The answer is an `ActionResult`. */
export async function POST(request: Request): Promise<Response> {
  if (!isSameOrigin(request.headers, publicUrl()))
    return problemResponse(forbidden('Only a page of this portal can send this.'))
  const { context, operator } = await requireOperator()
  const name = new URL(request.url).searchParams.get('name') ?? undefined
  const content = requestBody(request, LIMITS.directoryBytes)
  return Response.json(await runAction(() => loadFedAch(context, operator, { name, content })))
}
