import { and, count, eq, exists, lte, sql, type SQL, type SQLWrapper } from 'drizzle-orm'
import { organizations } from '@/db/schema/organizations'
import { postings } from '@/db/schema/receivables'
import { postingFiles } from '@/db/schema/reports'
import { inTransaction, type Context } from '@/lib/context'
import { addDays, formatDate, toEastern, type Clock, type IsoDate } from '@/lib/core/dates'
import { SYSTEM } from '@/lib/identity/actor'
import { deliverItem } from '@/lib/mailbox/deliver-item'
import { lockBooks } from '@/lib/receivables/lock-books'
import { sumOf } from '@/lib/reports/totals'
import { postingFileName, writePostingFile } from './write-posting-file'

/** A day stays open this long after midnight, for a machine whose clock is behind. */
const GRACE_MS = 5 * 60_000

export function lastClosedDay(clock: Clock): IsoDate {
  return addDays(toEastern(new Date(clock.now().getTime() - GRACE_MS)).date, -1)
}

function awaitsFile(clock: Clock, sellerId: string | SQLWrapper): SQL | undefined {
  const lastFiled = sql`(select max(filed.date) from ${postingFiles} filed where filed.seller_id = ${sellerId})`
  return and(
    eq(postings.sellerId, sellerId),
    sql`${postings.postedOn} > coalesce(${lastFiled}, '-infinity')`,
    lte(postings.postedOn, lastClosedDay(clock)),
  )
}

/**
 * Delivers a file for each of one seller's days that is over and has postings. The lock waits for a
 * transaction that posted before midnight and has yet to commit, and makes a second worker find nothing left.
 */
export async function closeDays(context: Context, sellerId: string): Promise<void> {
  await inTransaction(context, async (tx) => {
    await lockBooks(tx, [sellerId])
    const days = await tx.db
      .select({
        date: postings.postedOn,
        postingCount: count(),
        cashCents: sumOf(postings.amountCents, eq(postings.kind, 'cash')),
      })
      .from(postings)
      .where(awaitsFile(tx.clock, sellerId))
      .groupBy(postings.postedOn)
      .orderBy(postings.postedOn)
    for (const { date, postingCount, cashCents } of days) {
      const item = await deliverItem(tx, SYSTEM, {
        organizationId: sellerId,
        kind: 'posting_file',
        format: 'csv',
        name: postingFileName(date),
        title: `Postings of ${formatDate(date)}`,
        amountCents: cashCents,
        content: writePostingFile(tx, sellerId, date),
      })
      await tx.db.insert(postingFiles).values({ sellerId, date, itemId: item.id, postingCount })
    }
  })
}

/** Closes every seller's past days, however many were missed. One seller's fault does not stop the others. */
export async function deliverPostingFiles(
  context: Context,
  onFault: (error: unknown) => void,
): Promise<void> {
  const { db, clock } = context
  const sellers = await db
    .select({ id: organizations.id })
    .from(organizations)
    .where(exists(db.select({ id: postings.id }).from(postings).where(awaitsFile(clock, organizations.id))))
  for (const { id } of sellers) await closeDays(context, id).catch(onFault)
}
