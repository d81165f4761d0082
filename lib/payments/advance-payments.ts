import { and, eq, isNull, sql } from 'drizzle-orm'
import { banks } from '@/db/schema/banks'
import type { ActorStamp } from '@/db/schema/events'
import { holds, payments } from '@/db/schema/payments'
import { isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { addBankingDays, earliestDate } from '@/lib/core/banking-calendar'
import { groupBy } from '@/lib/core/collections'
import type { EasternTime, IsoDate } from '@/lib/core/dates'
import { sameDayDate } from '@/lib/core/same-day'
import { HOLD_KINDS } from '@/lib/core/vocabulary'
import { deliverDebitLists } from '@/lib/debit-lists/deliver-debit-lists'
import { recordEvents } from '@/lib/events/record-events'
import { deliverRemittance } from '@/lib/mailbox/deliver-remittance'
import { owesDebitNotice } from '@/lib/mailbox/delivery-state'
import { isHeldOverLimit, type Draw } from './daily-totals'
import { holdOverDailyLimit } from './hold-over-daily-limit'
import { paymentEvent, paymentPartyColumns, type PaymentParties } from './payment-events'

interface Dated {
  effectiveDate: IsoDate
  isSameDay: boolean
}

interface Waiting extends Dated, PaymentParties, Draw {
  /** Zero once the debit notice has gone out. */
  noticeDaysLeft: number
  isOverLimit: boolean
  cutoffs: EasternTime[]
  sameDayWindows: EasternTime[]
}

function loadWaiting({ db }: Transaction, ids: readonly string[]): Promise<Waiting[]> {
  return db
    .select({
      ...paymentPartyColumns,
      originatorId: sql<string>`${payments.originatorId}`,
      amountCents: payments.amountCents,
      effectiveDate: payments.effectiveDate,
      isSameDay: payments.isSameDay,
      noticeDaysLeft: sql<number>`case when ${owesDebitNotice} then ${payments.noticeDays} else 0 end`,
      isOverLimit: sql<boolean>`${isHeldOverLimit}`,
      cutoffs: banks.cutoffs,
      sameDayWindows: banks.sameDayWindows,
    })
    .from(payments)
    .innerJoin(banks, eq(banks.id, payments.bankId))
    .where(and(isAnyOf(payments.id, ids), eq(payments.status, 'pending')))
    .orderBy(payments.id)
}

/** Notice days count from when the notice goes out, which is now at the soonest. */
function redate(
  { effectiveDate, isSameDay, noticeDaysLeft, cutoffs, sameDayWindows }: Waiting,
  now: Date,
): Dated {
  if (isSameDay && sameDayDate(now, sameDayWindows) === effectiveDate) return { effectiveDate, isSameDay }
  const earliest = addBankingDays(earliestDate(now, cutoffs), noticeDaysLeft)
  return { effectiveDate: effectiveDate < earliest ? earliest : effectiveDate, isSameDay: false }
}

/**
 * Moves locked, pending payments on after some of their holds were cleared: to the next hold, or into the
 * schedule. A date that passed while they waited moves forward, and must fit the daily limit of its new day.
 */
export async function advancePayments(
  tx: Transaction,
  actor: ActorStamp,
  ids: readonly string[],
): Promise<void> {
  const now = tx.clock.now()
  const rows = (await loadWaiting(tx, ids)).map((before) => ({ ...before, ...redate(before, now), before }))
  await recordEvents(
    tx,
    actor,
    rows
      .filter(({ isSameDay, before }) => before.isSameDay && !isSameDay)
      .map((row) => paymentEvent(row, 'same_day_missed', { effectiveDate: row.effectiveDate })),
  )
  // A bank is not asked again about what it is approving, or has yet to review.
  await holdOverDailyLimit(
    tx,
    actor,
    rows.filter(
      (row) =>
        row.effectiveDate !== row.before.effectiveDate &&
        !row.isOverLimit &&
        row.bankId !== actor.organizationId,
    ),
  )

  const open = await tx.db
    .select()
    .from(holds)
    .where(and(isAnyOf(holds.paymentId, ids), isNull(holds.clearedAt)))
  const holdsByPayment = groupBy(open, ({ paymentId }) => paymentId)

  const moved = rows.map((row) => ({
    ...row,
    pendingReason:
      HOLD_KINDS.find((kind) => holdsByPayment.get(row.id)?.some((hold) => hold.kind === kind)) ?? null,
  }))
  for (const alike of groupBy(
    moved,
    (row) => `${row.pendingReason} ${row.effectiveDate} ${row.isSameDay}`,
  ).values()) {
    const { pendingReason, effectiveDate, isSameDay } = alike[0]!
    await tx.db
      .update(payments)
      .set({ status: pendingReason ? 'pending' : 'scheduled', pendingReason, effectiveDate, isSameDay })
      .where(
        isAnyOf(
          payments.id,
          alike.map(({ id }) => id),
        ),
      )
  }

  const scheduled = moved.filter(({ pendingReason }) => !pendingReason)
  await recordEvents(
    tx,
    actor,
    scheduled.map((row) => paymentEvent(row, 'scheduled', { effectiveDate: row.effectiveDate })),
  )
  const paymentIds = moved.map(({ id }) => id)
  await deliverRemittance(tx, actor, { paymentIds })
  await deliverDebitLists(tx, actor, { paymentIds })
}
