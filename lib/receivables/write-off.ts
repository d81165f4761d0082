import { and, eq, inArray } from 'drizzle-orm'
import type { ActorStamp } from '@/db/schema/events'
import { deductions, postings } from '@/db/schema/receivables'
import { isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import type { DeductionStatus } from '@/lib/core/receivables'
import { recordEvents, type NewEvent } from '@/lib/events/record-events'
import { followRepayments } from './follow-repayments'
import { reversePostings, writePostings } from './ledger'
import { lockBooks } from './lock-books'

type DeductionRow = typeof deductions.$inferSelect
type Named = Pick<DeductionRow, 'id' | 'sellerId'>

async function changeStatus(
  tx: Transaction,
  named: readonly Named[],
  from: DeductionStatus[],
  to: Pick<DeductionRow, 'status' | 'decidedAt'>,
): Promise<DeductionRow[]> {
  await lockBooks(
    tx,
    named.map(({ sellerId }) => sellerId),
  )
  return tx.db
    .update(deductions)
    .set(to)
    .where(
      and(
        isAnyOf(
          deductions.id,
          named.map(({ id }) => id),
        ),
        inArray(deductions.status, from),
      ),
    )
    .returning()
}

function eventsOf(rows: readonly DeductionRow[], type: NewEvent['type']): NewEvent[] {
  return rows.map(({ id, sellerId, amountCents, repaidCents }) => ({
    type,
    subjectId: id,
    audience: [sellerId],
    data: { amountCents: amountCents - repaidCents },
  }))
}

/** Accepts those that are open or disputed, and writes off what is still owed of each. Gives their ids. */
export async function writeOff(
  tx: Transaction,
  actor: ActorStamp,
  named: readonly Named[],
): Promise<string[]> {
  if (named.length === 0) return []
  const accepted = await changeStatus(tx, named, ['open', 'disputed'], {
    status: 'accepted',
    decidedAt: tx.clock.now(),
  })
  await writePostings(
    tx,
    accepted.map(({ id, sellerId, receiptId, position, invoiceId, amountCents, repaidCents }) => ({
      sellerId,
      receiptId,
      position,
      invoiceId,
      deductionId: id,
      kind: 'write_off',
      amountCents: amountCents - repaidCents,
      isAutomatic: false,
    })),
  )
  await recordEvents(tx, actor, eventsOf(accepted, 'deduction.written_off'))
  return accepted.map(({ id }) => id)
}

/** Makes those that were accepted open again, on their invoices too. Gives their ids. */
export async function undoWriteOff(
  tx: Transaction,
  actor: ActorStamp,
  named: readonly Named[],
): Promise<string[]> {
  const reopened = await changeStatus(tx, named, ['accepted'], { status: 'open', decidedAt: null })
  const ids = reopened.map(({ id }) => id)
  const ofTheirReceipts = isAnyOf(
    postings.receiptId,
    reopened.map(({ receiptId }) => receiptId),
  )
  const selection = and(ofTheirReceipts, eq(postings.kind, 'write_off'), isAnyOf(postings.deductionId, ids))!
  const invoiceIds = await reversePostings(tx, selection, { isAutomatic: false })
  await followRepayments(tx, isAnyOf(deductions.invoiceId, invoiceIds))
  await recordEvents(tx, actor, eventsOf(reopened, 'deduction.write_off_undone'))
  return ids
}
