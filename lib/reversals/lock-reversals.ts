import { and, eq, type SQL } from 'drizzle-orm'
import { entries } from '@/db/schema/origination'
import { payments } from '@/db/schema/payments'
import { reversals } from '@/db/schema/reversals'
import { isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import type { ReversalGround } from '@/lib/core/reversal-grounds'
import { paymentPartyColumns, type PaymentParties } from '@/lib/payments/payment-events'

export interface LockedReversal {
  id: string
  ground: ReversalGround
  payment: PaymentParties
  originalStatus: (typeof entries.$inferSelect)['status']
}

/** A reversal changes only under its payment's lock. `where` may test the reversal, its payment and its original entry. */
export async function lockReversals({ db }: Transaction, where: SQL | undefined): Promise<LockedReversal[]> {
  const select = (only?: SQL): PromiseLike<LockedReversal[]> =>
    db
      .select({
        id: reversals.id,
        ground: reversals.ground,
        payment: paymentPartyColumns,
        originalStatus: entries.status,
      })
      .from(reversals)
      .innerJoin(payments, eq(payments.id, reversals.paymentId))
      .innerJoin(entries, eq(entries.id, reversals.originalEntryId))
      .where(and(where, only))
      .orderBy(payments.id)
      .for('no key update', { of: payments })
  const ids = (await select()).map(({ id }) => id)
  // Read again, to see what was done to them while this waited for the locks.
  return ids.length === 0 ? [] : select(isAnyOf(reversals.id, ids))
}

export function isAmong(locked: readonly LockedReversal[]): SQL {
  return isAnyOf(
    reversals.id,
    locked.map(({ id }) => id),
  )
}
