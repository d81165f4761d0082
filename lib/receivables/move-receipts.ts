import { and, eq, ne, sql } from 'drizzle-orm'
import type { ActorStamp } from '@/db/schema/events'
import { deductions, postings, receiptLines, receipts } from '@/db/schema/receivables'
import { isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { slices } from '@/lib/core/collections'
import type { IsoDate } from '@/lib/core/dates'
import type { ReceiptStatus } from '@/lib/core/receivables'
import { recordEvents, type NewEvent } from '@/lib/events/record-events'
import { PAYMENTS_PER_BATCH, slicesByLines } from '@/lib/mailbox/batches'
import { applyReceipts } from './apply-receipts'
import { followRepayments } from './follow-repayments'
import { recordsOf, reversePostings } from './ledger'
import { lockBooks } from './lock-books'

export interface Move {
  id: string
  sellerId: string
  from: ReceiptStatus
  status: ReceiptStatus
  date: IsoDate
}

export function receiptEvent({ id, sellerId, status }: Pick<Move, 'id' | 'sellerId' | 'status'>): NewEvent {
  return { type: `receipt.${status === 'void' ? 'voided' : status}`, subjectId: id, audience: [sellerId] }
}

async function unpost(tx: Transaction, receiptIds: readonly string[]): Promise<void> {
  if (receiptIds.length === 0) return
  const sizes = await tx.db
    .select({ id: receiptLines.receiptId, lineCount: sql<number>`count(*)::int` })
    .from(receiptLines)
    .where(and(isAnyOf(receiptLines.receiptId, receiptIds), eq(receiptLines.isPosted, true)))
    .groupBy(receiptLines.receiptId)
  for (const batch of slicesByLines(sizes)) {
    const ids = batch.map(({ id }) => id)
    const invoiceIds = await reversePostings(tx, isAnyOf(postings.receiptId, ids), { isAutomatic: true })
    await tx.db.update(receiptLines).set({ isPosted: false }).where(isAnyOf(receiptLines.receiptId, ids))
    await tx.db
      .update(deductions)
      .set({ status: 'void', statusBeforeVoid: sql`${deductions.status}` })
      .where(and(isAnyOf(deductions.receiptId, ids), ne(deductions.status, 'void')))
    await followRepayments(tx, isAnyOf(deductions.invoiceId, invoiceIds))
  }
}

/** The receipts with a line that names an invoice which these had taken, and so may fit now. */
async function findBlockedBy({ db }: Transaction, receiptIds: readonly string[]): Promise<string[]> {
  if (receiptIds.length === 0) return []
  const isTheirs = isAnyOf(sql`receipt_id`, receiptIds)
  const rows = await db.execute<{ id: string }>(sql`
    select distinct receipt_id as id from receipt_lines
    where state = 'suggested' and invoice_id = any(array(
      select invoice_id from receipt_lines where ${isTheirs} union select invoice_id from allocations where ${isTheirs}))
    order by 1`)
  return rows.map(({ id }) => id)
}

/** The only step that changes a receipt's status: all that follows from that belongs here. The caller holds the books. */
export async function moveReceipts(
  tx: Transaction,
  actor: ActorStamp,
  moves: readonly Move[],
): Promise<void> {
  if (moves.length === 0) return
  const idsOf = (test: (move: Move) => boolean): string[] => moves.filter(test).map(({ id }) => id)
  await tx.db.execute(sql`update receipts set status = r.status, date = r.date
    from ${recordsOf(moves, 'id text, status text, date date')} where receipts.id = r.id`)
  await recordEvents(tx, actor, moves.filter(({ from, status }) => from !== status).map(receiptEvent))
  await unpost(
    tx,
    idsOf(({ from, status }) => from === 'received' && status !== 'received'),
  )
  await applyReceipts(
    tx,
    actor,
    idsOf(({ status }) => status !== 'void'),
  )
  await applyReceipts(
    tx,
    actor,
    await findBlockedBy(
      tx,
      idsOf(({ status }) => status === 'void'),
    ),
  )
}

/** The money of these receipts came back, or never came. Safe to repeat. */
export async function voidReceipts(
  tx: Transaction,
  actor: ActorStamp,
  ids: readonly string[],
): Promise<void> {
  if (ids.length === 0) return
  const { id, sellerId, date, status } = receipts
  const sellers = await tx.db.selectDistinct({ sellerId }).from(receipts).where(isAnyOf(id, ids))
  await lockBooks(
    tx,
    sellers.map((row) => row.sellerId),
  )
  for (const slice of slices(ids, PAYMENTS_PER_BATCH)) {
    const standing = await tx.db
      .select({ id, sellerId, date, from: status })
      .from(receipts)
      .where(and(isAnyOf(id, slice), ne(status, 'void')))
    await moveReceipts(
      tx,
      actor,
      standing.map((row) => ({ ...row, status: 'void' })),
    )
  }
}
