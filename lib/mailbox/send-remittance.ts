import type { SQL } from 'drizzle-orm'
import type { ActorStamp } from '@/db/schema/events'
import type { Transaction } from '@/lib/context'
import type { Stream } from '@/lib/core/collections'
import type { Remittance } from '@/lib/core/remittance'
import { recordEvents } from '@/lib/events/record-events'
import { isDoesNotFit } from '@/lib/formats/remittance/does-not-fit'
import { loadRemittances } from '@/lib/payments/load-remittances'
import { paymentEvent } from '@/lib/payments/payment-events'
import { logFault } from '@/lib/runtime/log'
import { deliverToEach, type Draft, type Mailbox } from './deliver-to-each'
import { standingWriter, X12_820, type RemittanceWriter } from './remittance-formats'
import { remittancesIn } from './stream-remittances'
import { writeRemittance } from './write-remittance'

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
      const from = `Remittance from ${seller.counterpartyName ?? 'several customers'}`
      const draft = (writer: RemittanceWriter, stream: Stream<Remittance[]>): Draft => ({
        format: writer.format,
        extension: writer.extension,
        title: bank ? `${from} for ${seller.name}` : from,
        content: writeRemittance(tx, writer, stream, { ...owner, purpose: 'advice' }),
      })
      const writer = standingWriter(owner.remittanceFormat)
      if (writer === X12_820) return draft(writer, remittances)
      return {
        ...draft(writer, remittances),
        // One seller's choice of format must never stop a buyer's payment, whatever went wrong with it.
        instead: (error, itemId) => ({
          ...draft(X12_820, remittancesIn(tx, itemId)),
          formatNote: explainFallback(writer, error),
        }),
      }
    },
  })
}

export function explainFallback({ label }: RemittanceWriter, error: unknown): string {
  if (isDoesNotFit(error)) return `This came as an X12 820, because ${label} cannot hold it. ${error.message}`
  logFault(error)
  return `This came as an X12 820, because a fault kept Remitbox from writing it as ${label}.`
}
