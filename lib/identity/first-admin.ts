import { and, eq, isNull } from 'drizzle-orm'
import { z } from 'zod'
import { users } from '@/db/schema/identity'
import { invitations } from '@/db/schema/invitations'
import { inTransaction, type Context, type Transaction } from '@/lib/context'
import { conflict, invalid } from '@/lib/core/app-error'
import { parseInput } from '@/lib/core/parse-input'
import { errorAt } from '@/lib/core/problems'
import type { Operator } from './actor'
import { emailField, idField } from './fields'
import {
  closeInvitations,
  hasMembers,
  inviteMember,
  loadPendingInvitations,
  type PendingInvitation,
} from './invitations'
import { lockMembers } from './lock-member'

const renewal = z.object({ organizationId: idField, email: emailField })

/**
 * Whoever holds a link can use it, so the operator gets one only for an organization with nothing in it:
 * one that the operator admitted, and that nobody has joined. Having no members is not enough, since a
 * provisioned organization can hold accounts and payments with an API key alone.
 */
async function awaitsFirstAdmin(context: Context, organizationId: string): Promise<boolean> {
  const isOperators = and(
    eq(invitations.organizationId, organizationId),
    isNull(invitations.inviterOrganizationId),
  )
  return (
    (await context.db.$count(invitations, isOperators)) > 0 && !(await hasMembers(context, organizationId))
  )
}

async function lockWhileAwaiting(tx: Transaction, organizationId: string): Promise<void> {
  await lockMembers(tx, organizationId)
  if (await awaitsFirstAdmin(tx, organizationId)) return
  throw conflict(
    'not_awaiting_admin',
    'This organization is in use, so the operator cannot invite anyone to it.',
  )
}

/** For an organization that has just been admitted. */
export async function inviteFirstAdmin(
  tx: Transaction,
  operator: Operator,
  organizationId: string,
  email: string,
): Promise<void> {
  if ((await tx.db.$count(users, and(eq(users.id, operator.id), eq(users.email, email)))) > 0) {
    const message = 'This is your own address, and the operator cannot be a member. Use another.'
    throw invalid([errorAt('email', 'operator_as_member', message)])
  }
  await inviteMember(tx, operator, { organizationId, email, role: 'admin' })
}

/** Nothing, unless the organization still waits for its first admin. Then its link, if it has one. */
export async function findFirstAdminLink(
  context: Context,
  _operator: Operator,
  organizationId: string,
): Promise<{ invitation?: PendingInvitation } | undefined> {
  // Read first: if nobody has joined even afterwards, this cannot be an invitation that an admin made.
  const [invitation] = await loadPendingInvitations(context, organizationId)
  return (await awaitsFirstAdmin(context, organizationId)) ? { invitation } : undefined
}

/** The earlier link stops working. */
export async function renewFirstAdminLink(
  context: Context,
  operator: Operator,
  input: unknown,
): Promise<void> {
  const { organizationId, email } = parseInput(renewal, input)
  await inTransaction(context, async (tx) => {
    await lockWhileAwaiting(tx, organizationId)
    await inviteFirstAdmin(tx, operator, organizationId, email)
  })
}

export async function withdrawFirstAdminLink(
  context: Context,
  operator: Operator,
  id: unknown,
): Promise<void> {
  const organizationId = parseInput(idField, id)
  await inTransaction(context, async (tx) => {
    await lockWhileAwaiting(tx, organizationId)
    await closeInvitations(tx, operator, organizationId, 'withdrawn')
  })
}
