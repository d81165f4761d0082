import { sql } from 'drizzle-orm'
import { entries, settlements } from '@/db/schema/origination'
import { payments } from '@/db/schema/payments'
import { prenotes } from '@/db/schema/prenotes'
import { insertMany, isAnyOf, textArray } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { groupBy } from '@/lib/core/collections'
import { MECHANISMS } from '@/lib/core/mechanisms'
import { deliverDebitLists } from '@/lib/debit-lists/deliver-debit-lists'
import { recordEvents } from '@/lib/events/record-events'
import type { Placement } from '@/lib/formats/nacha/nacha-writer'
import { forwardRemittance } from '@/lib/mailbox/forward-remittance'
import { paymentEvent } from '@/lib/payments/payment-events'
import { markReversalsFiled } from '@/lib/reversals/mark-reversals-filed'
import type { Cutoff } from './cutoff'
import type { DuePayment } from './load-due-payments'
import type { PlannedEntry } from './planned-entry'

export type PlacedEntry = PlannedEntry & Placement
type PlacedPayment = PlacedEntry & { payment: DuePayment }

async function markPaymentsFiled(
  tx: Transaction,
  { actor }: Cutoff,
  placed: readonly PlacedPayment[],
): Promise<void> {
  for (const [effectiveDate, alike] of groupBy(placed, ({ draft }) => draft.batch.effectiveDate)) {
    const paymentIds = alike.map(({ payment }) => payment.id)
    const settlementIds = alike.map(({ settlementId }) => settlementId!)
    await tx.db
      .update(payments)
      .set({
        status: 'filed',
        effectiveDate,
        isSameDay: alike[0]!.payment.isSameDay,
        settlementId: sql`filed.settlement_id`,
      })
      .from(sql`unnest(${textArray(paymentIds)}, ${textArray(settlementIds)}) as filed(id, settlement_id)`)
      .where(sql`${payments.id} = filed.id and ${isAnyOf(payments.id, paymentIds)}`)
    const missed = alike.filter(({ payment }) => payment.askedSameDay && !payment.isSameDay)
    await recordEvents(
      tx,
      actor,
      missed.map(({ payment }) => paymentEvent(payment, 'same_day_missed', { effectiveDate })),
    )
    await recordEvents(
      tx,
      actor,
      alike.map(({ payment, traceNumber }) => paymentEvent(payment, 'filed', { effectiveDate, traceNumber })),
    )
  }
  const throughBank = placed.filter(
    ({ payment }) => MECHANISMS[payment.mechanism].remittanceTo === 'sellers_bank',
  )
  await forwardRemittance(tx, actor, { paymentIds: throughBank.map(({ payment }) => payment.id) })
  await deliverDebitLists(tx, actor, { paymentIds: placed.map(({ payment }) => payment.id) })
}

async function markPrenotesFiled(
  { db }: Transaction,
  placed: readonly { id: string; prenoteId: string }[],
): Promise<void> {
  if (placed.length === 0) return
  const [ids, entryIds] = [placed.map(({ prenoteId }) => prenoteId), placed.map(({ id }) => id)]
  await db
    .update(prenotes)
    .set({ status: 'filed', entryId: sql`filed.entry_id` })
    .from(sql`unnest(${textArray(ids)}, ${textArray(entryIds)}) as filed(id, entry_id)`)
    .where(sql`${prenotes.id} = filed.id`)
}

/** Stores the settlements and the entries for a stretch of a file, and marks what they are for as filed. */
export async function recordEntries(
  tx: Transaction,
  cutoff: Cutoff,
  bankFileId: string,
  placed: readonly PlacedEntry[],
): Promise<void> {
  const forPayments = placed.filter((entry) => 'payment' in entry)
  await insertMany(
    tx.db,
    settlements,
    forPayments
      .filter(({ payment }) => payment.settlementId === null)
      .map(({ settlementId, payment: { agreementId, mechanism }, draft: { amountCents } }) => ({
        id: settlementId!,
        agreementId,
        direction: MECHANISMS[mechanism].direction,
        amountCents,
        createdAt: cutoff.now,
      })),
  )
  await insertMany(
    tx.db,
    entries,
    placed.map(({ draft, ...entry }) => ({
      id: entry.id,
      kind: entry.kind,
      status: 'filed' as const,
      settlementId: entry.settlementId,
      bankFileId,
      originatorId: entry.originatorId,
      receiverAccountVersionId: entry.accountVersionId,
      companyName: draft.batch.companyName,
      companyId: draft.batch.companyId,
      isSameDay: draft.batch.descriptiveDate !== undefined,
      batchNumber: entry.batchNumber,
      traceNumber: entry.traceNumber,
      transactionCode: draft.transactionCode,
      amountCents: draft.amountCents,
      effectiveDate: draft.batch.effectiveDate,
      format: entry.format,
      formatReason: entry.formatReason,
    })),
  )
  await markPaymentsFiled(tx, cutoff, forPayments)
  await markPrenotesFiled(
    tx,
    placed.filter((entry) => entry.kind === 'prenote'),
  )
  await markReversalsFiled(
    tx,
    cutoff.actor,
    placed.filter((entry) => entry.kind === 'reversal'),
    cutoff.effectiveDate,
  )
}
