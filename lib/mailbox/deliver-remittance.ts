import { eq, sql } from 'drizzle-orm'
import { mailboxItemPayments } from '@/db/schema/deliveries'
import type { ActorStamp } from '@/db/schema/events'
import { mailboxItems } from '@/db/schema/mailbox'
import { holds, payments } from '@/db/schema/payments'
import { isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { recordEvents } from '@/lib/events/record-events'
import { loadRemittances } from '@/lib/payments/load-remittances'
import { paymentEvent } from '@/lib/payments/payment-events'
import { deliverToEach } from './deliver-to-each'
import { standingWriter } from './remittance-formats'

// `offset 0` keeps each test below a look-up by payment. Postgres has no statistics on payments that were
// just inserted, so it takes them for a few, and as a join it would read the other table once for each.

/** True of a payment whose remittance is in its seller's mailbox. */
export const sellerHasRemittance = sql`exists (
  select from ${mailboxItemPayments}
  where ${mailboxItemPayments.paymentId} = ${payments.id} and (
    select ${mailboxItems.kind} = 'remittance' and ${mailboxItems.organizationId} = ${payments.sellerId}
    from ${mailboxItems} where ${mailboxItems.id} = ${mailboxItemPayments.itemId})
  offset 0)`

const isWithheld = sql`exists (
  select from ${holds}
  where ${holds.paymentId} = ${payments.id}
    and ${holds.clearedAt} is null and ${holds.kind} in ('approval', 'review')
  offset 0)`

/**
 * Gives each seller one item with those of these payments whose remittance is ready and has not gone out
 * yet, so it is safe to call again. The caller holds their row locks, or has just inserted them.
 */
export async function deliverRemittance(
  tx: Transaction,
  actor: ActorStamp,
  selection: { paymentIds: readonly string[] } | { uploadId: string },
): Promise<void> {
  const isSelected =
    'uploadId' in selection
      ? eq(payments.uploadId, selection.uploadId)
      : isAnyOf(payments.id, selection.paymentIds)

  await deliverToEach(tx, actor, {
    kind: 'remittance',
    to: 'seller',
    where: sql`${isSelected} and ${payments.status} <> 'cancelled' and not ${isWithheld} and not ${sellerHasRemittance}`,
    async load(batch) {
      const steps = batch.map((payment) => paymentEvent(payment, 'remittance_delivered', { to: 'seller' }))
      await recordEvents(tx, actor, steps)
      return loadRemittances(
        tx,
        batch.map(({ id }) => id),
      )
    },
    compose({ remittanceFormat, ediId, counterpartyName }, remittances) {
      const { format, extension, write } = standingWriter(remittanceFormat)
      const title = `Remittance from ${counterpartyName ?? 'several customers'}`
      return { format, extension, title, content: write(remittances, { context: tx, ediId }) }
    },
  })
}
