import { and, desc, eq, isNull, type SQL } from 'drizzle-orm'
import type { ActorStamp } from '@/db/schema/events'
import { memberships } from '@/db/schema/identity'
import { invitations } from '@/db/schema/invitations'
import type { Context, Transaction } from '@/lib/context'
import { conflict } from '@/lib/core/app-error'
import { newId } from '@/lib/core/ids'
import { LIMITS } from '@/lib/core/limits'
import type { Role } from '@/lib/core/vocabulary'
import { recordEvents } from '@/lib/events/record-events'
import { lockMembers } from './lock-member'
import { derivedSecret, hashSecret } from './secrets'

const DAY_MS = 86_400_000

interface NewInvitation {
  organizationId: string
  email: string
  role: Role
}

export interface PendingInvitation {
  id: string
  email: string
  role: Role
  inviterName: string
  expiresAt: Date
  /** The link's path. Missing once it has expired. */
  path?: string
}

/** Neither accepted, withdrawn nor replaced. It may have expired. */
export function isPendingIn(organizationId: string): SQL | undefined {
  return and(eq(invitations.organizationId, organizationId), isNull(invitations.closedAt))
}

export async function hasMembers({ db }: Context, organizationId: string): Promise<boolean> {
  return (await db.$count(memberships, eq(memberships.organizationId, organizationId))) > 0
}

function pathOf({ vault }: Context, invitationId: string): string {
  return `/join?token=${derivedSecret(vault, invitationId)}`
}

/**
 * Gives the link's path, and ends any earlier link for that address. Someone from outside, such as the
 * operator, can invite only the first member, and has one link at a time.
 */
export async function inviteMember(
  tx: Transaction,
  actor: ActorStamp,
  { organizationId, email, role }: NewInvitation,
): Promise<string> {
  await lockMembers(tx, organizationId)
  const isFromOutside = actor.organizationId !== organizationId
  if (isFromOutside && (await hasMembers(tx, organizationId))) {
    throw conflict('has_members', 'This organization has members, so only its own admins can invite people.')
  }
  const replaced = isFromOutside ? undefined : eq(invitations.email, email)
  await closeInvitations(tx, actor, organizationId, 'replaced', replaced)
  if ((await tx.db.$count(invitations, isPendingIn(organizationId))) >= LIMITS.pendingInvitations) {
    const message = `At most ${LIMITS.pendingInvitations} invitations can be pending. Withdraw some first.`
    throw conflict('too_many_invitations', message)
  }

  const id = newId('inv')
  const createdAt = tx.clock.now()
  await tx.db.insert(invitations).values({
    id,
    organizationId,
    email,
    role,
    secretHash: hashSecret(tx.vault, derivedSecret(tx.vault, id)),
    inviterOrganizationId: actor.organizationId,
    inviterName: actor.name,
    createdAt,
    expiresAt: new Date(createdAt.getTime() + LIMITS.invitationDays * DAY_MS),
  })
  await recordEvents(tx, actor, [
    { type: 'invitation.created', subjectId: id, audience: [organizationId], data: { email, role } },
  ])
  return pathOf(tx, id)
}

/** Closes an organization's pending invitations, or those of them that meet a condition. Gives how many. */
export async function closeInvitations(
  tx: Transaction,
  actor: ActorStamp,
  organizationId: string,
  outcome: 'accepted' | 'withdrawn' | 'replaced',
  only?: SQL,
): Promise<number> {
  await lockMembers(tx, organizationId)
  const closed = await tx.db
    .update(invitations)
    .set({ closedAt: tx.clock.now() })
    .where(and(isPendingIn(organizationId), only))
    .returning({ id: invitations.id })
  await recordEvents(
    tx,
    actor,
    closed.map(({ id }) => ({ type: `invitation.${outcome}`, subjectId: id, audience: [organizationId] })),
  )
  return closed.length
}

/** Newest first, with their links: the caller has checked who is asking. */
export async function loadPendingInvitations(
  context: Context,
  organizationId: string,
): Promise<PendingInvitation[]> {
  const { id, email, role, inviterName, expiresAt } = invitations
  const rows = await context.db
    .select({ id, email, role, inviterName, expiresAt })
    .from(invitations)
    .where(isPendingIn(organizationId))
    .orderBy(desc(id))
  const now = context.clock.now()
  return rows.map((row) => ({ ...row, path: row.expiresAt > now ? pathOf(context, row.id) : undefined }))
}
