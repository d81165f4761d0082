import { and, eq } from 'drizzle-orm'
import type { ActorStamp } from '@/db/schema/events'
import { reversals } from '@/db/schema/reversals'
import { isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { recordEvents } from '@/lib/events/record-events'
import { paymentEvent } from '@/lib/payments/payment-events'
import { dropReversals } from './drop-reversals'
import { lockReversals } from './lock-reversals'
import { tellOfReversals } from './tell-of-reversals'

/**
 * These entries have been marked returned. A reversal that still waits is dropped. One that is filed cannot be
 * called back from here, so both parties and the bank hear that the money may go back twice.
 */
export async function noteReturnedOriginals(
  tx: Transaction,
  actor: ActorStamp,
  entryIds: readonly string[],
): Promise<void> {
  const isTheirs = isAnyOf(reversals.originalEntryId, entryIds)
  await dropReversals(tx, actor, isTheirs)
  const crossed = await lockReversals(tx, and(isTheirs, eq(reversals.status, 'filed')))
  if (crossed.length === 0) return
  await recordEvents(
    tx,
    actor,
    crossed.map(({ payment }) => paymentEvent(payment, 'reversal_crossed')),
  )
  await tellOfReversals(tx, actor, crossed, () => ({
    happened: 'was both reversed and returned',
    explanation:
      "The money may go back to the buyer twice. If the reversal's file has not been sent, the originating bank should refuse that file. Otherwise it can ask the other bank to return the reversal, or dishonor the return (R62).",
    tellsBank: true,
  }))
}
