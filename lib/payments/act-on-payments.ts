import { and, isNull, type SQL } from 'drizzle-orm'
import { holds, payments } from '@/db/schema/payments'
import { isAnyOf } from '@/db/sets'
import { inTransaction, type Context, type Transaction } from '@/lib/context'
import { notFound } from '@/lib/core/app-error'
import { groupBy } from '@/lib/core/collections'
import { authorize, type Actor } from '@/lib/identity/actor'
import { PERMISSION_FOR, refusalOf, type PaymentAct, type PaymentStanding } from './available-acts'
import { paymentsVisibleTo } from './payment-access'

export type LockedPayment = typeof payments.$inferSelect & PaymentStanding

export interface ActOutcome {
  doneIds: string[]
  refused: { id: string; code: string; message: string }[]
}

/** Always in id order, as a cutoff locks them, so that the two can race but never deadlock. */
export async function lockPayments(tx: Transaction, where: SQL | undefined): Promise<LockedPayment[]> {
  const rows = await tx.db.select().from(payments).where(where).orderBy(payments.id).for('no key update')
  // Read after the locks are held, so that nothing in it is older than the rows above.
  return withStanding(tx, rows)
}

export async function withStanding(
  { db }: Context,
  rows: readonly (typeof payments.$inferSelect)[],
): Promise<LockedPayment[]> {
  const ids = rows.map(({ id }) => id)
  const open = await db
    .select()
    .from(holds)
    .where(and(isAnyOf(holds.paymentId, ids), isNull(holds.clearedAt)))
  const replacements = await db
    .select({ id: payments.replacesId })
    .from(payments)
    .where(isAnyOf(payments.replacesId, ids))
  const holdsByPayment = groupBy(open, ({ paymentId }) => paymentId)
  const replaced = new Set(replacements.map(({ id }) => id))
  return rows.map((row) => ({
    ...row,
    openHolds: holdsByPayment.get(row.id) ?? [],
    isReplaced: replaced.has(row.id),
  }))
}

/** Does one act on those of the payments that allow it. If none does, the first refusal is thrown. */
export function actOnPayments(
  context: Context,
  actor: Actor,
  { act, ids }: { act: PaymentAct; ids: readonly string[] },
  work: (tx: Transaction, allowed: LockedPayment[]) => Promise<void>,
): Promise<ActOutcome> {
  return inTransaction(context, async (tx) => {
    const locked = await lockPayments(tx, and(isAnyOf(payments.id, ids), paymentsVisibleTo(actor)))
    if (locked.length === 0) throw notFound('payment')
    authorize(actor, PERMISSION_FOR[act])

    const byId = new Map(locked.map((payment) => [payment.id, payment]))
    const refusals = [...new Set(ids)].flatMap((id) => {
      const payment = byId.get(id)
      const error = payment ? refusalOf(act, actor.organizationId, payment) : notFound('payment')
      return error ? [{ id, error }] : []
    })
    for (const { id } of refusals) byId.delete(id)
    if (byId.size === 0) throw refusals[0]!.error

    await work(tx, [...byId.values()])
    return {
      doneIds: [...byId.keys()],
      refused: refusals.map(({ id, error }) => ({ id, code: error.code, message: error.message })),
    }
  })
}
