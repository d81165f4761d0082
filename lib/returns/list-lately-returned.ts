import { and, desc, eq, gt, sql } from 'drizzle-orm'
import { entries } from '@/db/schema/origination'
import { payments } from '@/db/schema/payments'
import { returns } from '@/db/schema/returns'
import { isAnyOf } from '@/db/sets'
import type { Context } from '@/lib/context'
import { DAY_MS } from '@/lib/core/dates'
import type { Actor } from '@/lib/identity/actor'
import { paymentsVisibleTo } from '@/lib/payments/payment-access'
import { selectPayments, type Payment } from '@/lib/payments/payment-view'

/** One that was settled outside Remitbox is never marked as such, so it leaves the home page with time. */
const SHOWN_DAYS = 30

/** Returned payments that have been neither retried nor paid again. */
export async function listLatelyReturned(context: Context, actor: Actor, limit: number): Promise<Payment[]> {
  const rows = await context.db
    .selectDistinct({ id: payments.id })
    .from(returns)
    .innerJoin(entries, eq(entries.id, returns.entryId))
    .innerJoin(payments, eq(payments.settlementId, entries.settlementId))
    .where(
      and(
        eq(returns.kind, 'return'),
        eq(returns.status, 'applied'),
        gt(returns.receivedAt, new Date(context.clock.now().getTime() - SHOWN_DAYS * DAY_MS)),
        eq(payments.status, 'returned'),
        paymentsVisibleTo(actor),
        sql`not exists (select from ${payments} later where later.replaces_id = ${payments.id})`,
      ),
    )
    .orderBy(desc(payments.id))
    .limit(limit)
  return selectPayments(
    context,
    actor,
    isAnyOf(
      payments.id,
      rows.map(({ id }) => id),
    ),
  )
}
