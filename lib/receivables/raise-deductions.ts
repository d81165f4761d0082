import { and, isNotNull, sql } from 'drizzle-orm'
import type { ActorStamp } from '@/db/schema/events'
import { deductions } from '@/db/schema/receivables'
import { insertMany, isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { groupBy } from '@/lib/core/collections'
import { newId } from '@/lib/core/ids'
import { followRepayments } from './follow-repayments'
import type { NewDeduction } from './journal'
import { writeOff } from './write-off'

function keyOf({ receiptId, position, invoiceId, kind, reason, amountCents }: NewDeduction): string {
  return [receiptId, position, invoiceId, kind, reason, amountCents].join()
}

/**
 * Stores what a batch held back, and marks what it repaid on these invoices. A deduction that a retry brings
 * back unchanged is the same item, with the decision that a person made on it.
 */
export async function raiseDeductions(
  tx: Transaction,
  actor: ActorStamp,
  raised: readonly NewDeduction[],
  invoiceIds: readonly string[],
): Promise<void> {
  const receiptIds = [...new Set(raised.map(({ receiptId }) => receiptId))]
  const isDormant = and(isAnyOf(deductions.receiptId, receiptIds), isNotNull(deductions.statusBeforeVoid))
  const dormant = groupBy(
    raised.length > 0 ? await tx.db.select().from(deductions).where(isDormant) : [],
    keyOf,
  )
  const paired = raised.map((deduction) => ({ deduction, earlier: dormant.get(keyOf(deduction))?.pop() }))

  const createdAt = tx.clock.now()
  await insertMany(
    tx.db,
    deductions,
    paired.flatMap(({ deduction, earlier }) =>
      earlier ? [] : [{ ...deduction, id: newId('ded'), status: 'open' as const, createdAt }],
    ),
  )
  const revived = paired.flatMap(({ earlier }) => earlier ?? [])
  if (revived.length > 0) {
    const status = sql`case when ${deductions.statusBeforeVoid} = 'disputed' then 'disputed' else 'open' end`
    await tx.db
      .update(deductions)
      .set({ status, statusBeforeVoid: null, repaidCents: 0 })
      .where(
        isAnyOf(
          deductions.id,
          revived.map(({ id }) => id),
        ),
      )
  }
  const touched = [...invoiceIds, ...raised.flatMap(({ invoiceId }) => invoiceId ?? [])]
  if (touched.length > 0) await followRepayments(tx, isAnyOf(deductions.invoiceId, touched))
  await writeOff(
    tx,
    actor,
    revived.filter(({ statusBeforeVoid }) => statusBeforeVoid === 'accepted'),
  )
}
