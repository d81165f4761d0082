import { and, eq, inArray } from 'drizzle-orm'
import type { ActorStamp } from '@/db/schema/events'
import { payments } from '@/db/schema/payments'
import { isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import type { Side } from '@/lib/core/payment-order'
import { recordEvents } from '@/lib/events/record-events'
import type { Direction } from '@/lib/formats/nacha/codes'
import { deliverNotices } from '@/lib/mailbox/deliver-notices'
import { paymentEvent, paymentPartyColumns } from '@/lib/payments/payment-events'
import { adviceFor, describeCode } from './return-codes'

const CONSEQUENCES: Record<Side, string> = {
  buyer: 'What is listed below came back unpaid, and is still owed.',
  seller: 'What is listed below came back unpaid. If you have applied the remittance, reopen those invoices.',
}

/** The only step that makes a payment `returned`: all that follows from that belongs here. The caller holds the locks. */
export async function markReturned(
  tx: Transaction,
  actor: ActorStamp,
  {
    settlementIds,
    code,
    direction,
  }: { settlementIds: readonly string[]; code: string; direction: Direction },
): Promise<void> {
  // A reversed payment keeps its status, but becomes `returned` if its reversal is undone.
  await tx.db
    .update(payments)
    .set({ returnCode: code })
    .where(and(isAnyOf(payments.settlementId, settlementIds), eq(payments.status, 'reversed')))
  const returned = await tx.db
    .update(payments)
    .set({ status: 'returned', returnCode: code })
    .where(
      and(
        isAnyOf(payments.settlementId, settlementIds),
        inArray(payments.status, ['filed', 'sent', 'settled']),
      ),
    )
    .returning(paymentPartyColumns)
  await recordEvents(
    tx,
    actor,
    returned.map((payment) => paymentEvent(payment, 'returned', { returnCode: code })),
  )

  const tell = (side: Side): string => `${CONSEQUENCES[side]}\n${adviceFor(side, code, direction)}`
  const notice = {
    happened: `returned: ${describeCode(code)}`,
    tells: { buyer: tell('buyer'), seller: tell('seller') },
  }
  await deliverNotices(
    tx,
    actor,
    notice,
    returned.map(({ id }) => id),
  )
}
