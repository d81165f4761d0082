import { and, eq, sql } from 'drizzle-orm'
import type { ActorStamp } from '@/db/schema/events'
import { payments } from '@/db/schema/payments'
import { reversals } from '@/db/schema/reversals'
import { isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { toEastern } from '@/lib/core/dates'
import { recordEvents } from '@/lib/events/record-events'
import { nameReturn } from '@/lib/formats/nacha/name-return'
import { paymentEvent } from '@/lib/payments/payment-events'
import { followPayments } from '@/lib/receivables/follow-payments'
import { isAmong, lockReversals, type LockedReversal } from './lock-reversals'
import { tellOfReversals } from './tell-of-reversals'

/** With its reversal undone, a payment is whatever its own entry makes it. */
async function restorePayments(tx: Transaction, locked: readonly LockedReversal[]): Promise<void> {
  const idsOf = (some: readonly LockedReversal[]): string[] => some.map(({ payment }) => payment.id)
  const returnedIds = idsOf(locked.filter(({ originalStatus }) => originalStatus === 'returned'))
  await tx.db
    .update(payments)
    .set({
      status: sql`case when ${isAnyOf(payments.id, returnedIds)} then 'returned'
        when ${payments.effectiveDate} < ${toEastern(tx.clock.now()).date} then 'settled' else 'sent' end`,
    })
    .where(and(isAnyOf(payments.id, idsOf(locked)), eq(payments.status, 'reversed')))
}

function lockFiled(tx: Transaction, entryIds: readonly string[]): Promise<LockedReversal[]> {
  return lockReversals(tx, and(isAnyOf(reversals.entryId, entryIds), eq(reversals.status, 'filed')))
}

/** These entries came back. Those that are reversals took nothing back after all, and cannot be sent again. */
export async function noteReturnedReversals(
  tx: Transaction,
  actor: ActorStamp,
  entryIds: readonly string[],
  returnCode: string,
): Promise<void> {
  const locked = await lockFiled(tx, entryIds)
  if (locked.length === 0) return
  await tx.db.update(reversals).set({ status: 'returned', returnCode }).where(isAmong(locked))
  await restorePayments(tx, locked)
  await recordEvents(
    tx,
    actor,
    locked.map(({ payment }) => paymentEvent(payment, 'reversal_returned', { returnCode })),
  )
  await tellOfReversals(tx, actor, locked, ({ originalStatus }) => ({
    happened: 'had its reversal returned',
    explanation: `The reversal came back: ${nameReturn(returnCode)}. ${
      originalStatus === 'returned'
        ? 'The payment itself was returned too, so the money has gone back once, as it should.'
        : 'The payment stands and the seller has the money. It cannot be reversed again, so the parties must settle it between them.'
    }`,
  }))
}

/** The file that held these entries was refused. Its reversals wait for the next one. */
export async function requeueReversals(
  tx: Transaction,
  actor: ActorStamp,
  entryIds: readonly string[],
): Promise<void> {
  const locked = await lockFiled(tx, entryIds)
  if (locked.length === 0) return
  await tx.db.update(reversals).set({ status: 'requested', entryId: null }).where(isAmong(locked))
  await restorePayments(tx, locked)
  await followPayments(tx, actor, { paymentIds: locked.map(({ payment }) => payment.id) })
  await recordEvents(
    tx,
    actor,
    locked.map(({ payment }) => paymentEvent(payment, 'reversal_requeued')),
  )
  await tellOfReversals(tx, actor, locked, () => ({
    happened: 'is not reversed yet',
    explanation:
      'The bank refused the file that held its reversal, so that moved no money. Another notice will say whether it goes in a later file.',
  }))
}
