import { sql } from 'drizzle-orm'
import { entries, settlements } from '@/db/schema/origination'
import { payments } from '@/db/schema/payments'
import { insertMany, isAnyOf, textArray } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { newId } from '@/lib/core/ids'
import { MECHANISMS } from '@/lib/core/mechanisms'
import { recordEvents } from '@/lib/events/record-events'
import type { Placement } from '@/lib/formats/nacha/nacha-writer'
import { paymentEvent } from '@/lib/payments/payment-events'
import type { Cutoff } from './cutoff'
import type { PlannedEntry } from './plan-entry'

export type PlacedEntry = PlannedEntry & Placement

/** Stores the settlements and the entries for a stretch of a file, and marks their payments `filed`. */
export async function recordEntries(
  tx: Transaction,
  { actor, now, effectiveDate }: Cutoff,
  bankFileId: string,
  placed: readonly PlacedEntry[],
): Promise<void> {
  const paymentIds = placed.map(({ payment }) => payment.id)
  const settlementIds = placed.map(({ payment }) => payment.settlementId ?? newId('stl'))

  await insertMany(
    tx.db,
    settlements,
    placed.flatMap(({ payment: { settlementId, agreementId, mechanism }, draft: { amountCents } }, index) =>
      settlementId
        ? []
        : {
            id: settlementIds[index]!,
            agreementId,
            direction: MECHANISMS[mechanism].direction,
            amountCents,
            createdAt: now,
          },
    ),
  )
  await insertMany(
    tx.db,
    entries,
    placed.map((entry, index) => ({
      id: entry.id,
      kind: 'original' as const,
      status: 'filed' as const,
      settlementId: settlementIds[index],
      bankFileId,
      originatorId: entry.originatorId,
      receiverAccountVersionId: entry.accountVersionId,
      companyName: entry.draft.batch.companyName,
      companyId: entry.draft.batch.companyId,
      batchNumber: entry.batchNumber,
      traceNumber: entry.traceNumber,
      transactionCode: entry.draft.transactionCode,
      amountCents: entry.draft.amountCents,
      effectiveDate,
      format: entry.choice.format,
      formatReason: entry.choice.reason,
    })),
  )
  await tx.db
    .update(payments)
    .set({ status: 'filed', effectiveDate, settlementId: sql`filed.settlement_id` })
    .from(sql`unnest(${textArray(paymentIds)}, ${textArray(settlementIds)}) as filed(id, settlement_id)`)
    .where(sql`${payments.id} = filed.id and ${isAnyOf(payments.id, paymentIds)}`)
  await recordEvents(
    tx,
    actor,
    placed.map(({ payment, traceNumber }) => paymentEvent(payment, 'filed', { effectiveDate, traceNumber })),
  )
}
