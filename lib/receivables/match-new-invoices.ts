import { and, eq, ne, sql, type SQL } from 'drizzle-orm'
import type { ActorStamp } from '@/db/schema/events'
import { invoices } from '@/db/schema/invoices'
import { payments } from '@/db/schema/payments'
import { deductions, receipts } from '@/db/schema/receivables'
import { isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { applyReceipts } from './apply-receipts'
import { followPayments } from './follow-payments'
import { followRepayments } from './follow-repayments'
import { lockBooks } from './lock-books'

/** Payments from this long before the oldest invoice were for invoices that never came here. */
const DAYS_BEFORE_THE_BOOKS = 120

/** These customers' invoices arrived, changed or were cancelled: whatever is not yet posted is matched again. */
export async function matchNewInvoices(
  tx: Transaction,
  actor: ActorStamp,
  { sellerId, buyerIds }: { sellerId: string; buyerIds: readonly string[] },
): Promise<void> {
  if (buyerIds.length === 0) return
  await lockBooks(tx, [sellerId])
  const isTheirs = (table: typeof receipts | typeof payments | typeof invoices | typeof deductions): SQL =>
    and(eq(table.sellerId, sellerId), isAnyOf(table.buyerId, buyerIds))!
  await followRepayments(tx, isTheirs(deductions))

  const hasOpenLine = sql`exists (select from receipt_lines l where l.receipt_id = receipts.id and not l.is_posted offset 0)`
  const waiting = await tx.db
    .select({ id: receipts.id })
    .from(receipts)
    .where(and(isTheirs(receipts), ne(receipts.status, 'void'), hasOpenLine))
    .orderBy(receipts.id)
  await applyReceipts(
    tx,
    actor,
    waiting.map(({ id }) => id),
  )

  // Payments come before the books in the order of locks, so we may not wait for one. Its holder, or else the
  // step that settles it, gives it its receipt.
  const earlier = await tx.db
    .select({ id: payments.id })
    .from(payments)
    .where(
      and(
        isTheirs(payments),
        sql`${payments.status} not in ('cancelled', 'returned', 'reversed')`,
        sql`not exists (select from receipts r where r.payment_id = payments.id offset 0)`,
        sql`${payments.effectiveDate} >= (
          select min(invoice_date) from ${invoices} where ${isTheirs(invoices)}) - ${DAYS_BEFORE_THE_BOOKS}::int`,
      ),
    )
    .for('no key update', { skipLocked: true })
  await followPayments(tx, actor, { paymentIds: earlier.map(({ id }) => id) })
}
