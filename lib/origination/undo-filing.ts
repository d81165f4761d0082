import { and, eq, inArray, sql } from 'drizzle-orm'
import type { ActorStamp } from '@/db/schema/events'
import { entries } from '@/db/schema/origination'
import { agreements } from '@/db/schema/partners'
import { payments } from '@/db/schema/payments'
import { isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { earliestDate } from '@/lib/core/banking-calendar'
import { slices } from '@/lib/core/collections'
import { sameDayDate } from '@/lib/core/same-day'
import { deliverDebitLists } from '@/lib/debit-lists/deliver-debit-lists'
import { recordEvents } from '@/lib/events/record-events'
import { PAYMENTS_PER_BATCH } from '@/lib/mailbox/batches'
import { deliverNotices } from '@/lib/mailbox/deliver-notices'
import { isUnauthorizedBy } from '@/lib/partners/lost-authorization'
import { markCancelled } from '@/lib/payments/cancel-payments'
import { paymentEvent, paymentPartyColumns, type PaymentParties } from '@/lib/payments/payment-events'
import { followPayments } from '@/lib/receivables/follow-payments'
import { catchUpCorrections } from '@/lib/returns/correct-account'
import { requeueEntries } from './requeue-entries'
import type { Schedule } from './schedule'

const ENDED = 'The bank refused its file, and the agreement no longer authorizes it'

/** A date that can no longer be met moves forward. Same Day holds only while a window is ahead today. */
async function reschedule(
  tx: Transaction,
  actor: ActorStamp,
  schedule: Schedule,
  ids: readonly string[],
): Promise<void> {
  const now = tx.clock.now()
  const today = sameDayDate(now, schedule.sameDayWindows)
  const staysSameDay = today ? sql`${payments.isSameDay}` : sql`false`
  const firstDate = sql`case when ${staysSameDay} then ${today ?? null}::date else ${earliestDate(now, schedule.cutoffs)}::date end`
  const scheduled = await tx.db
    .update(payments)
    .set({
      status: 'scheduled',
      isSameDay: staysSameDay,
      effectiveDate: sql`greatest(${payments.effectiveDate}, ${firstDate})`,
    })
    .where(isAnyOf(payments.id, ids))
    .returning({ ...paymentPartyColumns, effectiveDate: payments.effectiveDate })
  await recordEvents(
    tx,
    actor,
    scheduled.map((payment) => paymentEvent(payment, 'scheduled', { effectiveDate: payment.effectiveDate })),
  )
}

/**
 * The one step that takes back all that filing, sending and settling did for a file. The caller holds the
 * locks of its parties, its bank and its payments, and has seen that it never reached the network.
 */
export async function undoFiling(
  tx: Transaction,
  actor: ActorStamp,
  schedule: Schedule,
  bankFileId: string,
): Promise<void> {
  // A reversal shares its settlement with the entry that it takes back, which is in another file and stands.
  const undone = await tx.db
    .select({
      ...paymentPartyColumns,
      isRevoked: sql<boolean>`${agreements.status} = 'ended' or ${isUnauthorizedBy(agreements.currentVersionId)}`,
    })
    .from(entries)
    .innerJoin(payments, eq(payments.settlementId, entries.settlementId))
    .innerJoin(agreements, eq(agreements.id, payments.agreementId))
    .where(
      and(
        eq(entries.bankFileId, bankFileId),
        inArray(entries.kind, ['original', 'retry']),
        inArray(payments.status, ['filed', 'sent', 'settled']),
      ),
    )
  await tx.db.update(entries).set({ status: 'refused' }).where(eq(entries.bankFileId, bankFileId))
  for (const slice of slices(undone, PAYMENTS_PER_BATCH)) {
    await recordEvents(
      tx,
      actor,
      slice.map((payment) => paymentEvent(payment, 'file_refused')),
    )
  }

  const idsOf = (rows: PaymentParties[]): string[] => rows.map(({ id }) => id)
  const standing = idsOf(undone.filter(({ isRevoked }) => !isRevoked))
  for (const slice of slices(standing, PAYMENTS_PER_BATCH)) await reschedule(tx, actor, schedule, slice)
  await catchUpCorrections(tx, actor, standing)
  await deliverNotices(tx, actor, 'fileRefused', standing)
  await deliverDebitLists(tx, actor, { paymentIds: standing })
  await followPayments(tx, actor, { paymentIds: standing })

  const ended = undone.filter(({ isRevoked }) => isRevoked)
  if (ended.length > 0) {
    await markCancelled(tx, actor, ended, ENDED)
    await deliverNotices(tx, actor, 'fileRefusedAfterEnd', idsOf(ended))
  }
  // Last, since a prenote that is queued again holds the scheduled payments that relied on it.
  await requeueEntries(tx, actor, bankFileId)
}
