import { and, isNull, sql, type SQL } from 'drizzle-orm'
import { postings } from '@/db/schema/receivables'
import { insertMany } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { groupBy } from '@/lib/core/collections'
import { toEastern } from '@/lib/core/dates'
import { newId } from '@/lib/core/ids'
import { sumCents } from '@/lib/core/money'

export type NewPosting = Omit<typeof postings.$inferInsert, 'id' | 'postedOn' | 'createdAt'>

/** Rows as one parameter, for a statement's `from`. */
export function recordsOf(rows: readonly object[], shape: string): SQL {
  return sql`json_to_recordset(${JSON.stringify(rows)}::text::json) as r(${sql.raw(shape)})`
}

/** The only step that posts, so that an invoice's open amount always moves with its postings. Gives those invoices. */
export async function writePostings(tx: Transaction, entries: readonly NewPosting[]): Promise<string[]> {
  const createdAt = tx.clock.now()
  const common = { reversesId: null, deductionId: null, postedOn: toEastern(createdAt).date, createdAt }
  await insertMany(
    tx.db,
    postings,
    entries.map((entry) => ({ ...common, ...entry, id: newId('pst') })),
  )
  const changes = [...groupBy(entries, ({ invoiceId }) => invoiceId)].flatMap(([id, alike]) =>
    id ? [{ id, cents: sumCents(alike, ({ amountCents }) => amountCents) }] : [],
  )
  if (changes.length > 0) {
    await tx.db.execute(sql`update invoices set open_cents = open_cents - r.cents
      from ${recordsOf(changes, 'id text, cents bigint')} where invoices.id = r.id`)
  }
  return changes.map(({ id }) => id)
}

/** Writes the opposite of each selected posting that still stands. Gives the invoices that this reopens. */
export async function reversePostings(
  tx: Transaction,
  selection: SQL,
  { isAutomatic }: { isAutomatic: boolean },
): Promise<string[]> {
  const isUnreversed = sql`not exists (select from postings later where later.reverses_id = postings.id offset 0)`
  const standing = await tx.db
    .select()
    .from(postings)
    .where(and(selection, isNull(postings.reversesId), isUnreversed))
    .orderBy(postings.id)
  return writePostings(
    tx,
    standing.map(({ id, sellerId, receiptId, position, invoiceId, kind, deductionId, amountCents }) => ({
      sellerId,
      receiptId,
      position,
      invoiceId,
      kind,
      deductionId,
      amountCents: -amountCents,
      reversesId: id,
      isAutomatic,
    })),
  )
}
