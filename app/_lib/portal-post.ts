import type { Context } from '@/lib/context'
import { AppError, conflict, forbidden } from '@/lib/core/app-error'
import type { Actor } from '@/lib/identity/actor'
import { actorOf } from '@/lib/identity/viewer'
import { publicUrl } from '@/lib/runtime/config'
import { webContext } from '@/lib/runtime/web-context'
import { runAction } from './action-result'
import { problemResponse } from './problem-response'
import { isSameOrigin } from './same-origin'
import { currentViewer } from './session'

interface PortalRequest {
  context: Context
  actor: Actor
  request: Request
  query: Record<string, string | undefined>
}

async function actorFor(organizationId: string | undefined): Promise<Actor> {
  const viewer = await currentViewer()
  const actor = viewer && actorOf(viewer)
  if (!actor) {
    const message =
      'You are signed out, and nothing was sent. Sign in again in another tab, then try again here.'
    throw new AppError('unauthenticated', 'signed_out', message)
  }
  if (actor.organizationId === organizationId) return actor
  const message =
    'You changed organization after opening this page, and nothing was sent. Change back, or reload.'
  throw conflict('organization_changed', message)
}

/**
 * A server action's stand-in, for a body too large for one. It checks the origin and the sign-in, and
 * answers an `ActionResult`. Its other end is `postToPortal`.
 */
export function portalPost<Value>(
  work: (request: PortalRequest) => Promise<Value>,
): (request: Request) => Promise<Response> {
  return async (request) => {
    if (!isSameOrigin(request.headers, publicUrl()))
      return problemResponse(forbidden('Only a page of this portal can send this. Programs use /api/v1.'))
    const query = Object.fromEntries(new URL(request.url).searchParams)
    const result = await runAction(async () =>
      work({ context: webContext(), actor: await actorFor(query.organization), request, query }),
    )
    return Response.json(result, { headers: { 'Cache-Control': 'no-store' } })
  }
}
