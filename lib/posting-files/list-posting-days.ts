import { and, count, desc, eq, gte, lt, lte, sql, type SQL } from 'drizzle-orm'
import { z } from 'zod'
import { fetchPage, type Page, type PageRequest } from '@/db/paging'
import { postings } from '@/db/schema/receivables'
import type { Context } from '@/lib/context'
import type { IsoDate } from '@/lib/core/dates'
import { parseInput } from '@/lib/core/parse-input'
import { cleanText } from '@/lib/core/text'
import type { Actor } from '@/lib/identity/actor'
import { dayField } from '@/lib/mailbox/mailbox-filter'
import { sumOf } from '@/lib/reports/totals'
import { lastClosedDay } from './deliver-posting-files'

const dayFilter = z.object({
  search: z.string().optional(),
  from: dayField.optional(),
  to: dayField.optional(),
  after: dayField.optional(),
})

export interface PostingDay {
  date: IsoDate
  /** It is over, so it has a file. */
  isClosed: boolean
  postingCount: number
  cashCents: number
  discountCents: number
  writeOffCents: number
}

/** Whole days, so that a day's totals are always those of its file. */
function isDayThatNames(sellerId: string, text: string): SQL {
  return sql`${postings.postedOn} in (
    select found.posted_on from postings found
    join receipts on receipts.id = found.receipt_id
    left join invoices on invoices.id = found.invoice_id
    where found.seller_id = ${sellerId} and ${text} in (invoices.number, receipts.reference, found.id))`
}

/** The days on which a seller has postings, newest first. */
export function listPostingDays(
  { db, clock }: Context,
  actor: Actor,
  input: z.input<typeof dayFilter> & PageRequest = {},
): Promise<Page<PostingDay>> {
  const { search, from, to, after } = parseInput(dayFilter, input)
  return fetchPage<PostingDay>(
    input,
    (day) => day.date,
    (limit) =>
      db
        .select({
          date: postings.postedOn,
          isClosed: sql<boolean>`${postings.postedOn} <= ${lastClosedDay(clock)}`,
          postingCount: count(),
          cashCents: sumOf(postings.amountCents, eq(postings.kind, 'cash')),
          discountCents: sumOf(postings.amountCents, eq(postings.kind, 'discount')),
          writeOffCents: sumOf(postings.amountCents, eq(postings.kind, 'write_off')),
        })
        .from(postings)
        .where(
          and(
            eq(postings.sellerId, actor.organizationId),
            from ? gte(postings.postedOn, from) : undefined,
            to ? lte(postings.postedOn, to) : undefined,
            after ? lt(postings.postedOn, after) : undefined,
            search ? isDayThatNames(actor.organizationId, cleanText(search)) : undefined,
          ),
        )
        .groupBy(postings.postedOn)
        .orderBy(desc(postings.postedOn))
        .limit(limit),
  )
}
