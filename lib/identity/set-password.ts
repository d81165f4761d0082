import { and, eq, isNull, ne } from 'drizzle-orm'
import type { ActorStamp } from '@/db/schema/events'
import { oneTimeLinks, signIns, users } from '@/db/schema/identity'
import type { Transaction } from '@/lib/context'
import { recordEvents } from '@/lib/events/record-events'
import { listMemberships } from './list-memberships'
import { hashPassword } from './passwords'
import { endSignIns } from './sign-ins'

/** Sets a person's password, and closes the ways in that someone else might still hold. */
export async function setPassword(
  tx: Transaction,
  actor: ActorStamp,
  userId: string,
  password: string,
  keptSignInId?: string,
): Promise<void> {
  const passwordHash = await hashPassword(password)
  await tx.db.update(users).set({ passwordHash }).where(eq(users.id, userId))
  await tx.db
    .update(oneTimeLinks)
    .set({ usedAt: tx.clock.now() })
    .where(
      and(eq(oneTimeLinks.userId, userId), eq(oneTimeLinks.purpose, 'password'), isNull(oneTimeLinks.usedAt)),
    )
  await endSignIns(tx, actor, userId, keptSignInId ? ne(signIns.id, keptSignInId) : undefined)
  const audience = (await listMemberships(tx, userId)).map(({ id }) => id)
  await recordEvents(tx, actor, [{ type: 'user.password_set', subjectId: userId, audience }])
}
