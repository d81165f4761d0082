import { problemResponse } from '@/app/_lib/problem-response'
import type { Context } from '@/lib/context'
import { AppError } from '@/lib/core/app-error'
import { cleanText } from '@/lib/core/text'
import type { Actor } from '@/lib/identity/actor'
import { authenticateApiKey } from '@/lib/identity/authenticate-api-key'
import { webContext } from '@/lib/runtime/web-context'

export interface ApiCall<Params> {
  context: Context
  actor: Actor
  request: Request
  params: Params
  /** Without its empty values. */
  query: Record<string, string>
}

type RouteHandler<Params> = (request: Request, route: { params: Promise<Params> }) => Promise<Response>

async function authenticate(context: Context, request: Request): Promise<Actor> {
  const secret = /^Bearer +(\S+)$/i.exec(request.headers.get('authorization') ?? '')?.[1]
  const actor = secret && (await authenticateApiKey(context, secret))
  if (actor) return actor
  throw new AppError(
    'unauthenticated',
    'unauthenticated',
    'Send a valid API key as "Authorization: Bearer <key>".',
  )
}

/** A URL can carry a NUL, which Postgres refuses even to compare with. */
function cleaned(entries: Iterable<[string, unknown]>): Record<string, string> {
  const pairs = Array.from(entries, ([name, value]) => [name, cleanText(String(value))] as const)
  return Object.fromEntries(pairs.filter(([, value]) => value !== ''))
}

export function jsonResponse(body: object, status = 200): Response {
  return Response.json(body, { status, headers: { 'Cache-Control': 'no-store' } })
}

/** Authenticates the key, and answers with the handler's value as JSON, or with its error as a problem. */
export function apiRoute<Params extends object = { id: string }>(
  handle: (call: ApiCall<Params>) => Promise<object>,
): RouteHandler<Partial<Params>> {
  return async (request, route) => {
    try {
      const context = webContext()
      const actor = await authenticate(context, request)
      const params = cleaned(Object.entries((await route.params) ?? {})) as Params
      const query = cleaned(new URL(request.url).searchParams)
      const answer = await handle({ context, actor, request, params, query })
      return answer instanceof Response ? answer : jsonResponse(answer)
    } catch (error) {
      return problemResponse(error)
    }
  }
}
