import { and, desc, eq, lt, sql } from 'drizzle-orm'
import { z } from 'zod'
import { fetchPage, type Page, type PageRequest } from '@/db/paging'
import { eventBatches, events } from '@/db/schema/events'
import { mailboxItems } from '@/db/schema/mailbox'
import { isAnyOf } from '@/db/sets'
import type { Context } from '@/lib/context'
import { parseInput } from '@/lib/core/parse-input'
import { cleanText } from '@/lib/core/text'
import type { Actor } from '@/lib/identity/actor'
import { PICK_UP_ACTS, type PickUp } from './list-pick-ups'
import { mailboxItemsVisibleTo } from './mailbox-access'
import { dayField, isOnDays } from './mailbox-filter'
import type { MailboxItem } from './mailbox-item'

const historyFilter = z.object({
  act: z.enum(PICK_UP_ACTS).optional(),
  /** Part of an item's title or file name, or of the name of who acted. */
  search: z.string().transform(cleanText).optional(),
  from: dayField.optional(),
  to: dayField.optional(),
})

export type HistoryFilter = z.input<typeof historyFilter>

export type HistoryEntry = PickUp & { item: Pick<MailboxItem, 'id' | 'kind' | 'title' | 'name'> }

const pickUpColumns = {
  id: events.id,
  act: sql<PickUp['act']>`split_part(${events.type}, '.', 2)`,
  actorName: sql<string>`${eventBatches.actor} ->> 'name'`,
  occurredAt: eventBatches.occurredAt,
  format: sql<string>`coalesce(${events.data} ->> 'format', '')`,
}

const typesOf = (acts: readonly string[]): string[] => acts.map((act) => `mailbox_item.${act}`)

/** Who downloaded, confirmed or refused what in the whole mailbox, newest first. */
export async function listPickUpHistory(
  { db }: Context,
  actor: Actor,
  input: HistoryFilter & PageRequest = {},
): Promise<Page<HistoryEntry>> {
  const { act, search, from, to } = parseInput(historyFilter, input)
  const { id, kind, title, name } = mailboxItems
  const after = Number(input.after || NaN)
  const where = and(
    mailboxItemsVisibleTo(actor),
    isAnyOf(events.type, typesOf(act ? [act] : PICK_UP_ACTS)),
    isOnDays(eventBatches.occurredAt, from, to),
    search
      ? sql`strpos(lower(concat_ws(' ', ${title}, ${name}, ${pickUpColumns.actorName})), lower(${search})) > 0`
      : undefined,
    Number.isSafeInteger(after) ? lt(events.id, after) : undefined,
  )
  return fetchPage<HistoryEntry>(
    input,
    (entry) => String(entry.id),
    (rowLimit) =>
      db
        .select({ ...pickUpColumns, item: { id, kind, title, name } })
        .from(mailboxItems)
        .innerJoin(events, eq(events.subjectId, id))
        .innerJoin(eventBatches, eq(eventBatches.id, events.batchId))
        .where(where)
        .orderBy(desc(events.id))
        .limit(rowLimit),
  )
}

/** The latest pick-up of each of these items that has had one. The caller has checked access. */
export async function findLastPickUps(
  { db }: Context,
  itemIds: readonly string[],
): Promise<Map<string, PickUp>> {
  const rows = await db
    .selectDistinctOn([events.subjectId], { itemId: events.subjectId, ...pickUpColumns })
    .from(events)
    .innerJoin(eventBatches, eq(eventBatches.id, events.batchId))
    .where(and(isAnyOf(events.subjectId, itemIds), isAnyOf(events.type, typesOf(PICK_UP_ACTS))))
    .orderBy(events.subjectId, desc(events.id))
  return new Map(rows.map(({ itemId, ...pickUp }) => [itemId, pickUp]))
}
