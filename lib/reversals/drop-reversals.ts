import { and, eq, lt, ne, or, type SQL } from 'drizzle-orm'
import type { ActorStamp } from '@/db/schema/events'
import { entries } from '@/db/schema/origination'
import { reversals } from '@/db/schema/reversals'
import { inTransaction, type Context, type Transaction } from '@/lib/context'
import { addBankingDays } from '@/lib/core/banking-calendar'
import { toEastern, type IsoDate } from '@/lib/core/dates'
import { REVERSAL_BANKING_DAYS } from '@/lib/core/reversal-grounds'
import { recordEvents } from '@/lib/events/record-events'
import { SYSTEM } from '@/lib/identity/actor'
import { paymentEvent } from '@/lib/payments/payment-events'
import { isAmong, lockReversals, type LockedReversal } from './lock-reversals'
import { tellOfReversals } from './tell-of-reversals'

function whyDropped({ originalStatus }: LockedReversal): string {
  if (originalStatus === 'returned')
    return 'The entry was returned first, so the money has already gone back.'
  if (originalStatus === 'refused') return "The bank refused the entry's file, so no money moved."
  return `It was not filed in time to reach the other bank within ${REVERSAL_BANKING_DAYS} banking days. The payment stands, and the parties must settle it between them.`
}

/** Gives up those of the matching reversals that wait for a file, and says why. */
export async function dropReversals(
  tx: Transaction,
  actor: ActorStamp,
  where: SQL | undefined,
): Promise<void> {
  const locked = await lockReversals(tx, and(eq(reversals.status, 'requested'), where))
  if (locked.length === 0) return
  await tx.db.update(reversals).set({ status: 'dropped' }).where(isAmong(locked))
  await recordEvents(
    tx,
    actor,
    locked.map((reversal) =>
      paymentEvent(reversal.payment, 'reversal_dropped', { reason: whyDropped(reversal) }),
    ),
  )
  await tellOfReversals(tx, actor, locked, (reversal) => ({
    happened: 'will not be reversed',
    explanation: `A reversal was asked for, and will not be sent. ${whyDropped(reversal)}`,
  }))
}

/** A reversal that cannot go with this effective date or any later one. */
export function isPastFiling(effectiveDate: IsoDate): SQL {
  return or(lt(reversals.lastDate, effectiveDate), ne(entries.status, 'sent'))!
}

/** Without this, the parties would hear of a missed reversal only when their bank next made a file. */
export function dropLapsedReversals(context: Context): Promise<void> {
  const nextBankingDay = addBankingDays(toEastern(context.clock.now()).date, 1)
  return inTransaction(context, (tx) => dropReversals(tx, SYSTEM, isPastFiling(nextBankingDay)))
}
