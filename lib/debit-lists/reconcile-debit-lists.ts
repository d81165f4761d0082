import { and, gt, lt, sql, type SQL } from 'drizzle-orm'
import { debitListLines } from '@/db/schema/debit-lists'
import { payments } from '@/db/schema/payments'
import { isAnyOf } from '@/db/sets'
import { inTransaction, type Context } from '@/lib/context'
import { toEastern } from '@/lib/core/dates'
import { SYSTEM } from '@/lib/identity/actor'
import { areDebitListsInUse, findOutOfStep } from './debit-standing'
import { deliverDebitLists, PAYMENTS_PER_LIST } from './deliver-debit-lists'

/** A filed entry no longer changes, so the line that its cutoff left stays until the entry is returned or refused. */
const LISTED = sql`${debitListLines.isOpen} and ${payments.status} not in ('filed', 'sent')`
const UNLISTED = sql`${debitListLines.paymentId} is null and ${payments.status} in ('pending', 'scheduled', 'filed', 'sent')`

async function reconcile(context: Context, selected: SQL): Promise<void> {
  for (let after = ''; ;) {
    const found = await findOutOfStep(context, and(selected, gt(payments.id, after))!, PAYMENTS_PER_LIST)
    if (found.length === 0) return
    await inTransaction(context, async (tx) => {
      // One that is busy is left to the next run, so this never holds up a cutoff by waiting.
      const locked = await tx.db
        .select({ id: payments.id })
        .from(payments)
        .where(
          isAnyOf(
            payments.id,
            found.map(({ paymentId }) => paymentId),
          ),
        )
        .for('no key update', { skipLocked: true })
      await deliverDebitLists(tx, SYSTEM, { paymentIds: locked.map(({ id }) => id) })
    })
    after = found.at(-1)!.paymentId
  }
}

/**
 * Catches the changes whose use cases know nothing of debit lists: a suspended agreement, a corrected
 * account, a return, a retry, a bank that has just begun to ask.
 */
export async function reconcileDebitLists(context: Context): Promise<void> {
  if (!(await areDebitListsInUse(context))) return
  // The bank drops a line past its last date by itself, and needs no delete.
  await context.db
    .update(debitListLines)
    .set({ isOpen: false })
    .where(and(debitListLines.isOpen, lt(debitListLines.lastDate, toEastern(context.clock.now()).date)))
  await reconcile(context, LISTED)
  await reconcile(context, UNLISTED)
}
