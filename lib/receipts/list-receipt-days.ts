import { and, desc, gte, lt, lte, not, sql, type SQL } from 'drizzle-orm'
import { z } from 'zod'
import { fetchPage, type Page, type PageRequest } from '@/db/paging'
import type { Context } from '@/lib/context'
import type { IsoDate } from '@/lib/core/dates'
import { parseInput } from '@/lib/core/parse-input'
import { cleanText } from '@/lib/core/text'
import type { Actor } from '@/lib/identity/actor'
import { dayField } from '@/lib/mailbox/mailbox-filter'
import { receiptsOf } from './receipt-filter'

export interface ReceiptDay {
  date: IsoDate
  receiptCount: number
  amountCents: number
  takenBackCount: number
  takenBackCents: number
}

const dayFilter = z.object({
  /** Part of a customer's name, or a whole reference. It keeps the days that have such a receipt. Their totals stay whole. */
  search: z.string().optional(),
  from: dayField.optional(),
  to: dayField.optional(),
  after: dayField.optional(),
})

const countIf = (test: SQL): SQL<number> => sql`count(*) filter (where ${test})`.mapWith(Number)

/** The days on which the actor's organization was paid, latest first. */
export async function listReceiptDays(
  { db }: Context,
  actor: Actor,
  input: z.input<typeof dayFilter> & PageRequest = {},
): Promise<Page<ReceiptDay>> {
  const { search, from, to, after } = parseInput(dayFilter, input)
  const received = receiptsOf(db, actor)
  const { date, amountCents, reference, customerName } = received
  const isTakenBack = sql`${received.isTakenBack}`
  const isReceipt = not(isTakenBack)
  const centsIf = (test: SQL): SQL<number> =>
    sql`coalesce(sum(${amountCents}) filter (where ${test}), 0)`.mapWith(Number)
  const text = cleanText(search ?? '')
  const matches = sql`upper(${reference}) = upper(${text}) or strpos(lower(${customerName}), lower(${text})) > 0`
  return fetchPage<ReceiptDay>(
    input,
    (day) => day.date,
    (rowLimit) =>
      db
        .select({
          date,
          receiptCount: countIf(isReceipt),
          amountCents: centsIf(isReceipt),
          takenBackCount: countIf(isTakenBack),
          takenBackCents: centsIf(isTakenBack),
        })
        .from(received)
        .where(
          and(
            from ? gte(date, from) : undefined,
            to ? lte(date, to) : undefined,
            after ? lt(date, after) : undefined,
          ),
        )
        .groupBy(date)
        .having(search ? sql`bool_or(${matches})` : undefined)
        .orderBy(desc(date))
        .limit(rowLimit),
  )
}
