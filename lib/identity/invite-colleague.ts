import { and, eq } from 'drizzle-orm'
import { z } from 'zod'
import { memberships, users } from '@/db/schema/identity'
import { inTransaction, type Context, type Transaction } from '@/lib/context'
import { invalid } from '@/lib/core/app-error'
import { parseInput } from '@/lib/core/parse-input'
import { errorAt } from '@/lib/core/problems'
import { authorize, type Actor } from './actor'
import { emailField, roleField } from './fields'
import { inviteMember } from './invitations'

const invitation = z.object({ email: emailField, role: roleField })

async function isMember({ db }: Transaction, organizationId: string, email: string): Promise<boolean> {
  const found = await db
    .select({ id: users.id })
    .from(memberships)
    .innerJoin(users, eq(users.id, memberships.userId))
    .where(and(eq(memberships.organizationId, organizationId), eq(users.email, email)))
  return found.length > 0
}

/** Gives the link's path. The answer is the same whether or not the address has a sign-in elsewhere. */
export async function inviteColleague(context: Context, actor: Actor, input: unknown): Promise<string> {
  authorize(actor, 'manage')
  const { email, role } = parseInput(invitation, input)
  const { organizationId } = actor
  return inTransaction(context, async (tx) => {
    if (await isMember(tx, organizationId, email)) {
      const message = 'This person is already a member. Change their role in the list instead.'
      throw invalid([errorAt('email', 'already_member', message)])
    }
    return inviteMember(tx, actor, { organizationId, email, role })
  })
}
