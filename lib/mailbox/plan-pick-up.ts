import { and, asc, count, eq, inArray, ne } from 'drizzle-orm'
import { z } from 'zod'
import { mailboxItems } from '@/db/schema/mailbox'
import { bankFiles } from '@/db/schema/origination'
import { isAnyOf } from '@/db/sets'
import type { Context } from '@/lib/context'
import { LIMITS } from '@/lib/core/limits'
import { parseInput } from '@/lib/core/parse-input'
import { cleanText } from '@/lib/core/text'
import { WAITING_STATUSES, type MailboxStatus } from '@/lib/core/vocabulary'
import { authorize, type Actor } from '@/lib/identity/actor'
import { findLastPickUps } from './list-pick-up-history'
import type { PickUp } from './list-pick-ups'
import { itemsMatching, mailboxFilter } from './mailbox-filter'

export const itemIdsField = z
  .array(z.string().transform(cleanText))
  .min(1, 'Choose at least one item.')
  .max(LIMITS.itemsPerPickUp, `Choose at most ${LIMITS.itemsPerPickUp} items at a time.`)

const planInput = z.object({
  act: z.enum(['download', 'confirm']),
  selection: z.union([z.object({ ids: itemIdsField }), z.object({ filter: mailboxFilter })]),
})

export type PickUpRequest = z.input<typeof planInput>

export interface PlannedFile {
  id: string
  name: string
  status: MailboxStatus
  entryCount: number
  debitCents: number
  creditCents: number
  lastPickUp?: PickUp
}

export interface PickUpPlan {
  /** What the act is then given, so that it never takes in an item that arrived after the person looked. */
  ids: string[]
  /** Of those, how many nobody has downloaded. */
  newCount: number
  bankFiles: PlannedFile[]
  refusedCount: number
  confirmedCount: number
  /** How many more would qualify, past the limit. */
  beyondCount: number
}

/** What downloading or confirming a selection would take in, oldest first. It changes nothing. */
export async function planPickUp(context: Context, actor: Actor, input: PickUpRequest): Promise<PickUpPlan> {
  const { db } = context
  const { act, selection } = parseInput(planInput, input)
  if (act === 'confirm') authorize(actor, 'pickUp')
  const selected =
    'ids' in selection
      ? and(itemsMatching(actor, {}), isAnyOf(mailboxItems.id, selection.ids))
      : itemsMatching(actor, selection.filter)
  const { id, name, status } = mailboxItems
  const { entryCount, debitCents, creditCents } = bankFiles
  const items = await db
    .select({ id, name, status, totals: { entryCount, debitCents, creditCents } })
    .from(mailboxItems)
    .leftJoin(bankFiles, eq(bankFiles.mailboxItemId, id))
    .where(and(selected, act === 'confirm' ? inArray(status, WAITING_STATUSES) : ne(status, 'refused')))
    .orderBy(asc(id))
    .limit(LIMITS.itemsPerPickUp)
  const counts = await db
    .select({ status, count: count() })
    .from(mailboxItems)
    .where(selected)
    .groupBy(status)
  const countIn = (...statuses: MailboxStatus[]): number =>
    counts.reduce((sum, row) => sum + (statuses.includes(row.status) ? row.count : 0), 0)

  const files = items.flatMap(({ totals, ...item }) => (totals ? { ...item, ...totals } : []))
  const latest = await findLastPickUps(
    context,
    files.map((file) => file.id),
  )
  const qualifying = countIn(...WAITING_STATUSES) + (act === 'download' ? countIn('confirmed') : 0)
  return {
    ids: items.map((item) => item.id),
    newCount: items.filter((item) => item.status === 'new').length,
    bankFiles: files.map((file) => ({ ...file, lastPickUp: latest.get(file.id) })),
    refusedCount: countIn('refused'),
    confirmedCount: countIn('confirmed'),
    beyondCount: Math.max(0, qualifying - items.length),
  }
}
