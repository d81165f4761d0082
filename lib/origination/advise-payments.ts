import { payments } from '@/db/schema/payments'
import { isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { recordEvents } from '@/lib/events/record-events'
import { forwardRemittance } from '@/lib/mailbox/forward-remittance'
import { paymentEvent, type PaymentParties } from '@/lib/payments/payment-events'
import type { Cutoff } from './cutoff'

/** A zero-dollar entry is nothing but its addenda. Where the banks carry none, the mailbox has said it all. */
export async function advisePayments(
  tx: Transaction,
  { actor }: Cutoff,
  locked: readonly PaymentParties[],
): Promise<void> {
  if (locked.length === 0) return
  const paymentIds = locked.map(({ id }) => id)
  await tx.db.update(payments).set({ status: 'advised' }).where(isAnyOf(payments.id, paymentIds))
  await recordEvents(
    tx,
    actor,
    locked.map((payment) => paymentEvent(payment, 'advised')),
  )
  await forwardRemittance(tx, actor, { paymentIds })
}
