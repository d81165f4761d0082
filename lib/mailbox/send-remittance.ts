import type { SQL } from 'drizzle-orm'
import type { ActorStamp } from '@/db/schema/events'
import type { Transaction } from '@/lib/context'
import { recordEvents } from '@/lib/events/record-events'
import { loadRemittances } from '@/lib/payments/load-remittances'
import { paymentEvent } from '@/lib/payments/payment-events'
import { deliverToEach, type Mailbox } from './deliver-to-each'
import { standingWriter } from './remittance-formats'

/** One item for each seller of these payments: in its own mailbox, or in its bank's if one is given. */
export async function sendRemittance(
  tx: Transaction,
  actor: ActorStamp,
  where: SQL,
  bank?: Mailbox,
): Promise<void> {
  const to = bank ? 'sellers_bank' : 'seller'
  await deliverToEach(tx, actor, {
    kind: 'remittance',
    to: 'seller',
    careOf: bank?.id,
    where,
    async load(batch) {
      await recordEvents(
        tx,
        actor,
        batch.map((payment) => paymentEvent(payment, 'remittance_delivered', { to })),
      )
      return loadRemittances(
        tx,
        batch.map(({ id }) => id),
      )
    },
    compose(seller, remittances) {
      const owner = bank ?? seller
      const { format, extension, write } = standingWriter(owner.remittanceFormat)
      const from = `Remittance from ${seller.counterpartyName ?? 'several customers'}`
      const title = bank ? `${from} for ${seller.name}` : from
      return {
        format,
        extension,
        title,
        content: write(remittances, { ...owner, purpose: 'advice', context: tx }),
      }
    },
  })
}
