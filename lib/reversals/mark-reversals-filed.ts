import { sql } from 'drizzle-orm'
import type { ActorStamp } from '@/db/schema/events'
import { payments } from '@/db/schema/payments'
import { reversals } from '@/db/schema/reversals'
import { isAnyOf, textArray } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { formatDate, type IsoDate } from '@/lib/core/dates'
import { REVERSAL_GROUNDS } from '@/lib/core/reversal-grounds'
import { recordEvents } from '@/lib/events/record-events'
import { paymentEvent } from '@/lib/payments/payment-events'
import { followPayments } from '@/lib/receivables/follow-payments'
import type { LockedReversal } from './lock-reversals'
import { tellOfReversals } from './tell-of-reversals'

/**
 * A payment becomes `reversed` when its reversal goes into a file. From then it cannot be withdrawn, and
 * the Receiver is told ahead of the day on which the money moves, as the rules ask.
 */
export async function markReversalsFiled(
  tx: Transaction,
  actor: ActorStamp,
  filed: readonly { id: string; reversal: LockedReversal }[],
  effectiveDate: IsoDate,
): Promise<void> {
  if (filed.length === 0) return
  const locked = filed.map(({ reversal }) => reversal)
  await tx.db
    .update(reversals)
    .set({ status: 'filed', entryId: sql`filed.entry_id` })
    .from(
      sql`unnest(${textArray(locked.map(({ id }) => id))}, ${textArray(filed.map(({ id }) => id))}) as filed(id, entry_id)`,
    )
    .where(sql`${reversals.id} = filed.id`)
  await tx.db
    .update(payments)
    .set({ status: 'reversed' })
    .where(
      isAnyOf(
        payments.id,
        locked.map(({ payment }) => payment.id),
      ),
    )
  await recordEvents(
    tx,
    actor,
    locked.map(({ payment, ground }) => paymentEvent(payment, 'reversed', { ground, effectiveDate })),
  )
  await followPayments(tx, actor, { paymentIds: locked.map(({ payment }) => payment.id) })
  await tellOfReversals(tx, actor, locked, ({ ground }) => ({
    happened: 'was reversed',
    explanation: `${REVERSAL_GROUNDS[ground].reason} The money goes back to the buyer on ${formatDate(effectiveDate)}, and the invoices that it paid are open again.\nDo not also refund it or have your bank return it: the money would go back twice.`,
  }))
}
