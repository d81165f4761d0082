import { sql } from 'drizzle-orm'
import { bigint, index, jsonb, pgTable, text } from 'drizzle-orm/pg-core'
import { instant } from './columns'

/** Who did something, as they were named at the time. */
export interface ActorStamp {
  kind: 'user' | 'api_key' | 'operator' | 'system'
  id: string
  name: string
  organizationId?: string
}

/**
 * Events written together. Ids are handed out before commit, so they cannot serve as a cursor: a batch
 * gets its `position` after it has committed, and writers never wait on one another for it.
 */
export const eventBatches = pgTable(
  'event_batches',
  {
    id: bigint({ mode: 'number' }).primaryKey().generatedAlwaysAsIdentity(),
    position: bigint({ mode: 'number' }).unique(),
    actor: jsonb().$type<ActorStamp>().notNull(),
    occurredAt: instant().notNull(),
  },
  (t) => [
    index('event_batches_unplaced')
      .on(t.id)
      .where(sql`${t.position} is null`),
  ],
)

export const events = pgTable(
  'events',
  {
    id: bigint({ mode: 'number' }).primaryKey().generatedAlwaysAsIdentity(),
    batchId: bigint({ mode: 'number' })
      .notNull()
      .references(() => eventBatches.id),
    /** `payment.filed`. */
    type: text().notNull(),
    subjectId: text().notNull(),
    /** The organizations that may see it. */
    audience: text().array().notNull(),
    data: jsonb().$type<Record<string, unknown>>(),
  },
  (t) => [index('events_subject').on(t.subjectId, t.id), index('events_batch').on(t.batchId, t.id)],
)
