import { and, arrayContains, asc, eq, sql } from 'drizzle-orm'
import { eventBatches, events, type ActorStamp } from '@/db/schema/events'
import { parties } from '@/db/schema/organizations'
import { isAnyOf } from '@/db/sets'
import type { Context } from '@/lib/context'
import type { Actor } from '@/lib/identity/actor'

export interface HistoryEvent {
  id: number
  type: string
  occurredAt: Date
  /** A colleague or a key by name; anyone else by their organization's name. */
  actorName: string
  data: Record<string, unknown>
}

/** What happened to some subjects, oldest first, as far as the actor's organization may see it. */
export async function readHistory(
  { db }: Context,
  actor: Actor,
  ...subjectIds: string[]
): Promise<HistoryEvent[]> {
  const rows = await db
    .select({
      id: events.id,
      type: events.type,
      data: events.data,
      occurredAt: eventBatches.occurredAt,
      doer: eventBatches.actor,
      organizationName: parties.name,
    })
    .from(events)
    .innerJoin(eventBatches, eq(eventBatches.id, events.batchId))
    .leftJoin(parties, eq(parties.id, sql`${eventBatches.actor} ->> 'organizationId'`))
    .where(and(isAnyOf(events.subjectId, subjectIds), arrayContains(events.audience, [actor.organizationId])))
    .orderBy(asc(events.id))

  const isColleague = (doer: ActorStamp): boolean => doer.organizationId === actor.organizationId
  return rows.map(({ doer, organizationName, data, ...event }) => ({
    ...event,
    actorName: isColleague(doer) ? doer.name : (organizationName ?? doer.name),
    data: data ?? {},
  }))
}
