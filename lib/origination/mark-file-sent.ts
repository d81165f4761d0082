import { and, eq, gt } from 'drizzle-orm'
import type { ActorStamp } from '@/db/schema/events'
import { bankFiles, entries } from '@/db/schema/origination'
import { payments } from '@/db/schema/payments'
import { isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { recordEvents } from '@/lib/events/record-events'
import { PAYMENTS_PER_BATCH } from '@/lib/mailbox/batches'
import { paymentEvent, paymentPartyColumns } from '@/lib/payments/payment-events'
import { followPayments } from '@/lib/receivables/follow-payments'
import { lockFilePayments } from './lock-file-payments'

/** The bank has confirmed this file: its entries and payments are `sent`, unless they have come back already. */
export async function markFileSent(tx: Transaction, actor: ActorStamp, mailboxItemId: string): Promise<void> {
  const { db } = tx
  const [file] = await db
    .select({ id: bankFiles.id })
    .from(bankFiles)
    .where(eq(bankFiles.mailboxItemId, mailboxItemId))
  if (!file) return
  const isFiled = and(eq(entries.bankFileId, file.id), eq(entries.status, 'filed'))

  // Payments are always locked in id order, and the walk below goes by trace number.
  await lockFilePayments(tx, file.id)

  const paymentIds: string[] = []
  for (let after = ''; ;) {
    const batch = await db
      .select({ id: entries.id, settlementId: entries.settlementId, traceNumber: entries.traceNumber })
      .from(entries)
      .where(and(isFiled, gt(entries.traceNumber, after)))
      .orderBy(entries.traceNumber)
      .limit(PAYMENTS_PER_BATCH)
    if (batch.length === 0) break
    after = batch.at(-1)!.traceNumber

    await db
      .update(entries)
      .set({ status: 'sent' })
      .where(
        // A prenote has no payment to lock, so its return can arrive meanwhile.
        and(
          eq(entries.status, 'filed'),
          isAnyOf(
            entries.id,
            batch.map(({ id }) => id),
          ),
        ),
      )
    const settlementIds = batch.flatMap(({ settlementId }) => settlementId ?? [])
    const sent = await db
      .update(payments)
      .set({ status: 'sent' })
      .where(and(isAnyOf(payments.settlementId, settlementIds), eq(payments.status, 'filed')))
      .returning(paymentPartyColumns)
    await recordEvents(
      tx,
      actor,
      sent.map((payment) => paymentEvent(payment, 'sent')),
    )
    paymentIds.push(...sent.map(({ id }) => id))
  }
  // Once for the whole file, so that its sellers' books are locked in order.
  await followPayments(tx, actor, { paymentIds })
}
