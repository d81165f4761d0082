import type { ActorStamp } from '@/db/schema/events'
import { holds } from '@/db/schema/payments'
import { insertMany } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { newId } from '@/lib/core/ids'
import { recordEvents } from '@/lib/events/record-events'
import { DailyTotals, LIMIT_HOLDS, type Draw } from './daily-totals'
import { paymentEvent, type PaymentParties } from './payment-events'

/** For locked payments that are about to move to a new date: holds those for which that day has no room. */
export async function holdOverDailyLimit(
  tx: Transaction,
  actor: ActorStamp,
  moving: readonly (PaymentParties & Draw)[],
): Promise<void> {
  if (moving.length === 0) return
  const totals = await DailyTotals.open(
    tx,
    moving.map(({ originatorId }) => originatorId),
  )
  await totals.load(moving)
  const over: PaymentParties[] = []
  for (const payment of moving) {
    if (totals.hasRoomFor(payment)) totals.add(payment)
    else over.push(payment)
  }

  const code = 'over_daily_limit'
  const hold = { kind: 'review', reason: LIMIT_HOLDS[code] } as const
  const createdAt = tx.clock.now()
  await insertMany(
    tx.db,
    holds,
    over.map(({ id, bankId }) => ({
      id: newId('hold'),
      paymentId: id,
      ownerId: bankId,
      code,
      ...hold,
      createdAt,
    })),
  )
  await recordEvents(
    tx,
    actor,
    over.map((payment) => paymentEvent(payment, 'held', hold)),
  )
}
