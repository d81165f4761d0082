import { and, eq, or, sql, type SQL } from 'drizzle-orm'
import { bankReceipts } from '@/db/schema/bank-receipts'
import type { ActorStamp } from '@/db/schema/events'
import { invoices } from '@/db/schema/invoices'
import { allocations, deductions, postings, receiptLines, receipts } from '@/db/schema/receivables'
import { insertMany, isAnyOf } from '@/db/sets'
import { reassociate } from '@/lib/bank-receipts/reassociate'
import type { Transaction } from '@/lib/context'
import { AppError, conflict, notFound } from '@/lib/core/app-error'
import { groupBy } from '@/lib/core/collections'
import { formatCents, sumCents } from '@/lib/core/money'
import { recordEvents, type NewEvent } from '@/lib/events/record-events'
import { applyReceipts } from './apply-receipts'
import { followRepayments } from './follow-repayments'
import type { Allocation, ReceiptRow } from './journal'
import { reversePostings } from './ledger'
import { lockBooks } from './lock-books'
import { hasRoomFor } from './matching/evidence'

export interface LineId {
  receiptId: string
  position: number
}

type LineRow = typeof receiptLines.$inferSelect
type TableOfLines = typeof receiptLines | typeof allocations | typeof postings | typeof deductions

function isAt(table: TableOfLines, { receiptId, position }: LineId): SQL {
  return and(eq(table.receiptId, receiptId), eq(table.position, position))!
}

async function lockReceipt(tx: Transaction, id: string): Promise<ReceiptRow> {
  const load = async (): Promise<ReceiptRow | undefined> =>
    (await tx.db.select().from(receipts).where(eq(receipts.id, id)))[0]
  const found = await load()
  if (!found) throw notFound('receipt')
  await lockBooks(tx, [found.sellerId])
  const receipt = (await load())!
  if (receipt.status === 'void')
    throw conflict('receipt_void', 'This money was cancelled or came back, so there is nothing to apply.')
  return receipt
}

async function lockLine(
  tx: Transaction,
  id: LineId,
): Promise<{ receipt: ReceiptRow; line: LineRow; isSettled: boolean }> {
  const receipt = await lockReceipt(tx, id.receiptId)
  const [line] = await tx.db.select().from(receiptLines).where(isAt(receiptLines, id))
  if (!line) throw notFound('line')
  return { receipt, line, isSettled: line.state === 'matched' || line.state === 'resolved' }
}

async function finish(
  tx: Transaction,
  actor: ActorStamp,
  receipt: ReceiptRow,
  event: Pick<NewEvent, 'type' | 'data'>,
): Promise<void> {
  await recordEvents(tx, actor, [{ ...event, subjectId: receipt.id, audience: [receipt.sellerId] }])
  await applyReceipts(tx, actor, [receipt.id])
}

async function checkShares(
  { db }: Transaction,
  receipt: ReceiptRow,
  line: LineRow,
  shares: readonly Allocation[],
): Promise<void> {
  const totalCents = sumCents(shares, ({ amountCents }) => amountCents)
  if (totalCents !== line.paidCents) {
    const message = `These add up to ${formatCents(totalCents)}, but the line is for ${formatCents(line.paidCents)}. Leave the difference on account.`
    throw new AppError('invalid', 'unbalanced', message)
  }
  const named = await db
    .select()
    .from(invoices)
    .where(
      and(
        isAnyOf(
          invoices.id,
          shares.flatMap(({ invoiceId }) => invoiceId ?? []),
        ),
        eq(invoices.sellerId, receipt.sellerId),
      ),
    )
  const byId = new Map(named.map((invoice) => [invoice.id, invoice]))
  for (const { invoiceId, amountCents } of shares) {
    if (!invoiceId) {
      if (amountCents >= Math.min(line.paidCents, 0)) continue
      throw new AppError(
        'invalid',
        'more_than_paid',
        `That applies more than the line's ${formatCents(line.paidCents)}. Lower the amounts.`,
      )
    }
    const invoice = byId.get(invoiceId)
    if (invoice?.buyerId !== receipt.buyerId) throw notFound('invoice')
    if (hasRoomFor(invoice, amountCents)) continue
    const standing = invoice.cancelledAt ? 'was cancelled' : `has ${formatCents(invoice.openCents)} open`
    throw conflict(
      'more_than_open',
      `${invoice.number} ${standing}, so ${formatCents(amountCents)} cannot be applied to it.`,
    )
  }
}

/** A person's decision on an exception, which must account for all of the line. It is posted once the money has come. */
export async function allocateLine(
  tx: Transaction,
  actor: ActorStamp,
  id: LineId,
  decided: readonly Allocation[],
): Promise<void> {
  const { receipt, line, isSettled } = await lockLine(tx, id)
  if (isSettled)
    throw conflict(
      'already_applied',
      'This line has already been applied. Undo it first to apply it differently.',
    )
  const shares = [...groupBy(decided, ({ invoiceId }) => invoiceId)].map(([invoiceId, alike]) => ({
    invoiceId,
    amountCents: sumCents(alike, ({ amountCents }) => amountCents),
  }))
  await checkShares(tx, receipt, line, shares)
  const { receiptId, position } = line
  await insertMany(
    tx.db,
    allocations,
    shares.map((share) => ({ ...share, receiptId, position })),
  )
  await tx.db.update(receiptLines).set({ state: 'resolved', needsPerson: true }).where(isAt(receiptLines, id))
  await finish(tx, actor, receipt, { type: 'receipt.line_applied', data: { position, shares } })
}

/** Makes a line an exception again, whoever applied it, and takes back all that it posted and held back. */
export async function undoLine(tx: Transaction, actor: ActorStamp, id: LineId): Promise<void> {
  const { receipt, isSettled } = await lockLine(tx, id)
  if (!isSettled) throw conflict('not_applied', 'This line is not applied, so there is nothing to undo.')
  const invoiceIds = await reversePostings(tx, isAt(postings, id), { isAutomatic: false })
  await tx.db.update(deductions).set({ status: 'void', statusBeforeVoid: null }).where(isAt(deductions, id))
  await followRepayments(tx, isAnyOf(deductions.invoiceId, invoiceIds))
  await tx.db.delete(allocations).where(isAt(allocations, id))
  await tx.db
    .update(receiptLines)
    .set({ state: 'unmatched', isPosted: false, needsPerson: true })
    .where(isAt(receiptLines, id))
  await finish(tx, actor, receipt, { type: 'receipt.line_undone', data: { position: id.position } })
}

/** Says whose money a bank's receipt is, and matches it. The caller has checked that the buyer is the seller's customer. */
export async function identifyPayer(
  tx: Transaction,
  actor: ActorStamp,
  receiptId: string,
  buyerId: string,
): Promise<void> {
  const receipt = await lockReceipt(tx, receiptId)
  if (receipt.buyerId === buyerId) return
  if (receipt.paymentId)
    throw conflict('payer_known', 'This payment came through the network, so its payer is certain.')
  const isTheirs = eq(receiptLines.receiptId, receiptId)
  const isSettled = or(eq(receiptLines.state, 'matched'), eq(receiptLines.state, 'resolved'))
  if (receipt.buyerId && (await tx.db.$count(receiptLines, and(isTheirs, isSettled))) > 0)
    throw conflict(
      'already_applied',
      'Some of this receipt has been applied. Undo those lines before changing its payer.',
    )
  await tx.db.update(receipts).set({ buyerId }).where(eq(receipts.id, receiptId))
  await tx.db
    .update(receiptLines)
    .set({ invoiceId: null, needsPerson: sql`state = 'resolved'` })
    .where(isTheirs)
  await finish(tx, actor, receipt, { type: 'receipt.payer_identified', data: { buyerId } })
  await reassociate(tx, actor, eq(bankReceipts.receiptId, receiptId))
}
