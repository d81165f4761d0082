import { and, desc, gte, lt, lte, sql, type SQL } from 'drizzle-orm'
import { z } from 'zod'
import { fetchPage, type Page, type PageRequest } from '@/db/paging'
import { payments } from '@/db/schema/payments'
import type { Context } from '@/lib/context'
import type { IsoDate } from '@/lib/core/dates'
import { parseInput } from '@/lib/core/parse-input'
import type { Actor } from '@/lib/identity/actor'
import { dayField } from '@/lib/mailbox/mailbox-filter'
import { isReceipt, isTakenBack, matchesReceipt, paidTo } from './receipt-filter'

export interface ReceiptDay {
  date: IsoDate
  receiptCount: number
  amountCents: number
  takenBackCount: number
  takenBackCents: number
}

const dayFilter = z.object({
  /** Keeps the days that have such a payment. Their totals stay whole. */
  search: z.string().optional(),
  from: dayField.optional(),
  to: dayField.optional(),
  after: dayField.optional(),
})

const countIf = (test: SQL): SQL<number> => sql`count(*) filter (where ${test})`.mapWith(Number)
const centsIf = (test: SQL): SQL<number> =>
  sql`coalesce(sum(${payments.amountCents}) filter (where ${test}), 0)`.mapWith(Number)

/** The days on which the actor's organization was paid, latest first. */
export async function listReceiptDays(
  { db }: Context,
  actor: Actor,
  input: z.input<typeof dayFilter> & PageRequest = {},
): Promise<Page<ReceiptDay>> {
  const { search, from, to, after } = parseInput(dayFilter, input)
  const date = payments.effectiveDate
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
        .from(payments)
        .where(
          and(
            paidTo(actor),
            from ? gte(date, from) : undefined,
            to ? lte(date, to) : undefined,
            after ? lt(date, after) : undefined,
          ),
        )
        .groupBy(date)
        .having(search ? sql`bool_or(${matchesReceipt(search)})` : undefined)
        .orderBy(desc(date))
        .limit(rowLimit),
  )
}
