import type { ActorStamp } from '@/db/schema/events'
import { memberships } from '@/db/schema/identity'
import type { Transaction } from '@/lib/context'
import type { Role } from '@/lib/core/vocabulary'
import { recordEvents } from '@/lib/events/record-events'
import type { Viewer } from './viewer'

/** For someone whom `identifyPerson` gave. One who is already a member keeps their role. Gives their stamp. */
export async function joinOrganization(
  tx: Transaction,
  person: Viewer['user'],
  organizationId: string,
  role: Role,
): Promise<ActorStamp> {
  const stamp: ActorStamp = { kind: 'user', id: person.id, name: person.name, organizationId }
  const added = await tx.db
    .insert(memberships)
    .values({ organizationId, userId: person.id, role, createdAt: tx.clock.now() })
    .onConflictDoNothing()
    .returning()
  if (added.length > 0) {
    await recordEvents(tx, stamp, [
      { type: 'member.added', subjectId: person.id, audience: [organizationId], data: { role } },
    ])
  }
  return stamp
}
