import { and, eq } from 'drizzle-orm'
import { signIns, users } from '@/db/schema/identity'
import type { Context } from '@/lib/context'
import { listMemberships } from './list-memberships'
import { isLiveSignIn } from './sign-ins'
import type { Viewer } from './viewer'

/** Read on every request, so that a revoked sign-in, a new role or a removal counts at once. */
export async function loadViewer(context: Context, signInId: string): Promise<Viewer | undefined> {
  const [signIn] = await context.db
    .select({
      user: { id: users.id, name: users.name, email: users.email },
      isOperator: users.isOperator,
      organizationId: signIns.organizationId,
    })
    .from(signIns)
    .innerJoin(users, eq(users.id, signIns.userId))
    .where(and(eq(signIns.id, signInId), isLiveSignIn(context)))
  if (!signIn) return undefined

  const { user, isOperator, organizationId } = signIn
  const memberships = isOperator ? [] : await listMemberships(context, user.id)
  // No falling back to another membership: a form left open would be submitted for the wrong organization.
  const organization = memberships.find(({ id }) => id === organizationId)
  return { signInId, user, isOperator, memberships, organization }
}
