import { isDeepStrictEqual } from 'node:util'
import { and, eq, getTableColumns, ne, sql } from 'drizzle-orm'
import type { ActorStamp } from '@/db/schema/events'
import { allocations, receiptLines, receipts } from '@/db/schema/receivables'
import { isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { groupBy, slices } from '@/lib/core/collections'
import { PAYMENTS_PER_BATCH, slicesByLines } from '@/lib/mailbox/batches'
import { Journal, type OpenLine, type ReceiptRow } from './journal'
import { recordsOf, writePostings } from './ledger'
import { loadBooks } from './load-books'
import { raiseDeductions } from './raise-deductions'

const OUTCOME_SHAPE =
  '"receiptId" text, position int, state text, "invoiceId" text, basis text, suggestion jsonb, "isPosted" boolean'

async function loadOpenLines({ db }: Transaction, receiptIds: readonly string[]): Promise<OpenLine[]> {
  const lines = await db
    .select()
    .from(receiptLines)
    .where(and(isAnyOf(receiptLines.receiptId, receiptIds), eq(receiptLines.isPosted, false)))
    .orderBy(receiptLines.receiptId, receiptLines.position)
  const decided = lines.some(({ state }) => state === 'resolved')
    ? await db.select().from(allocations).where(isAnyOf(allocations.receiptId, receiptIds))
    : []
  const placeOf = (row: { receiptId: string; position: number }): string => `${row.receiptId} ${row.position}`
  const byLine = groupBy(decided, placeOf)
  return lines.map((line) => ({ ...line, allocations: byLine.get(placeOf(line)) ?? [] }))
}

async function storeOutcomes({ db }: Transaction, { outcomes }: Journal): Promise<void> {
  const changed = outcomes.filter(({ line, outcome }) => !isDeepStrictEqual(line, { ...line, ...outcome }))
  if (changed.length === 0) return
  const rows = changed.map(({ outcome }) => outcome)
  await db.execute(sql`update receipt_lines l
    set state = r.state, invoice_id = r."invoiceId", basis = r.basis, suggestion = r.suggestion, is_posted = r."isPosted"
    from ${recordsOf(rows, OUTCOME_SHAPE)} where (l.receipt_id, l.position) = (r."receiptId", r.position)`)
  const overtaken = changed.flatMap(({ line, outcome }) =>
    line.state === 'resolved' && outcome.state !== 'resolved' ? [outcome] : [],
  )
  if (overtaken.length === 0) return
  await db.execute(sql`delete from allocations a using ${recordsOf(overtaken, OUTCOME_SHAPE)}
    where (a.receipt_id, a.position) = (r."receiptId", r.position)`)
}

async function applyBatch(tx: Transaction, actor: ActorStamp, batch: readonly ReceiptRow[]): Promise<void> {
  const lines = groupBy(
    await loadOpenLines(
      tx,
      batch.map(({ id }) => id),
    ),
    ({ receiptId }) => receiptId,
  )
  const bookOf = await loadBooks(
    tx,
    batch.flatMap((customer) =>
      lines.get(customer.id)!.map((line) => ({
        customer,
        line,
        invoiceIds: [line, ...line.allocations].flatMap(({ invoiceId }) => invoiceId ?? []),
      })),
    ),
  )
  const journal = new Journal()
  for (const receipt of batch) journal.enter(receipt, lines.get(receipt.id)!, bookOf(receipt))
  await storeOutcomes(tx, journal)
  await raiseDeductions(tx, actor, journal.deductions, await writePostings(tx, journal.postings))
}

/**
 * Judges afresh every line of these receipts that is not posted, and posts those that are settled if their money
 * has come. Safe to repeat. The caller holds the sellers' books.
 */
export async function applyReceipts(
  tx: Transaction,
  actor: ActorStamp,
  ids: readonly string[],
): Promise<void> {
  const lineCount = sql<number>`(select count(*)::int from receipt_lines l where l.receipt_id = receipts.id and not l.is_posted)`
  for (const slice of slices(ids, PAYMENTS_PER_BATCH)) {
    const rows = await tx.db
      .select({ ...getTableColumns(receipts), lineCount })
      .from(receipts)
      .where(and(isAnyOf(receipts.id, slice), ne(receipts.status, 'void')))
      .orderBy(receipts.id)
    for (const batch of slicesByLines(rows.filter((row) => row.lineCount > 0)))
      await applyBatch(tx, actor, batch)
  }
}
