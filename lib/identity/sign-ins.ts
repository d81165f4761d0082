import { and, desc, eq, gt, isNull, type SQL } from 'drizzle-orm'
import type { ActorStamp } from '@/db/schema/events'
import { signIns } from '@/db/schema/identity'
import type { Context, Transaction } from '@/lib/context'
import { newId } from '@/lib/core/ids'
import { LIMITS } from '@/lib/core/limits'
import { cleanText, shorten } from '@/lib/core/text'
import { recordEvents } from '@/lib/events/record-events'
import { listMemberships } from './list-memberships'
import { stampOfViewer, type Viewer } from './viewer'

export const SIGN_IN_SECONDS = LIMITS.signInHours * 3600
const USER_AGENT_CHARS = 300

export function isLiveSignIn({ clock }: Context): SQL | undefined {
  return and(isNull(signIns.revokedAt), gt(signIns.expiresAt, clock.now()))
}

/** For a person who has proved who they are. Unless they name one, they start in the organization that they last acted for. */
export async function startSignIn(
  tx: Transaction,
  user: Viewer['user'] & { isOperator: boolean },
  userAgent?: string,
  organizationId?: string,
): Promise<string> {
  const memberships = await listMemberships(tx, user.id)
  const [last] = await tx.db
    .select({ organizationId: signIns.organizationId })
    .from(signIns)
    .where(eq(signIns.userId, user.id))
    .orderBy(desc(signIns.id))
    .limit(1)
  const wantedId = organizationId ?? last?.organizationId
  const organization = memberships.find(({ id }) => id === wantedId) ?? memberships[0]

  const signInId = newId('sin')
  const createdAt = tx.clock.now()
  await tx.db.insert(signIns).values({
    id: signInId,
    userId: user.id,
    organizationId: organization?.id,
    userAgent: userAgent && shorten(cleanText(userAgent), USER_AGENT_CHARS),
    createdAt,
    expiresAt: new Date(createdAt.getTime() + SIGN_IN_SECONDS * 1000),
  })
  const stamp = stampOfViewer({ signInId, user, isOperator: user.isOperator, memberships, organization })
  await recordEvents(tx, stamp, [
    { type: 'sign_in.started', subjectId: signInId, audience: [organization?.id ?? null] },
  ])
  return signInId
}

/** Ends a person's live sign-ins, or those of them that meet a condition. */
export async function endSignIns(
  tx: Transaction,
  actor: ActorStamp,
  userId: string,
  only?: SQL,
): Promise<void> {
  const ended = await tx.db
    .update(signIns)
    .set({ revokedAt: tx.clock.now() })
    .where(and(eq(signIns.userId, userId), isLiveSignIn(tx), only))
    .returning({ id: signIns.id, organizationId: signIns.organizationId })
  await recordEvents(
    tx,
    actor,
    ended.map(({ id, organizationId }) => ({
      type: 'sign_in.ended',
      subjectId: id,
      audience: [organizationId],
    })),
  )
}
