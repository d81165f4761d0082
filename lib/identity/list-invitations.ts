import type { Context } from '@/lib/context'
import { authorize, type Actor } from './actor'
import { loadPendingInvitations, type PendingInvitation } from './invitations'

/** For admins only, since whoever reads a link can take the role that it offers. */
export async function listInvitations(context: Context, actor: Actor): Promise<PendingInvitation[]> {
  authorize(actor, 'manage')
  return loadPendingInvitations(context, actor.organizationId)
}
