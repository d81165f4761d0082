import { and, asc, eq, gt } from 'drizzle-orm'
import { mailboxItemPayments } from '@/db/schema/deliveries'
import { payments } from '@/db/schema/payments'
import type { Context } from '@/lib/context'
import type { Remittance } from '@/lib/core/remittance'
import { loadRemittances } from '@/lib/payments/load-remittances'
import { PAYMENTS_PER_BATCH, slicesByLines } from './batches'

/** Up to `limit` payments whose ids come after `after`, in id order. */
type NextPayments = (after: string, limit: number) => PromiseLike<{ id: string; lineCount: number }[]>

/** Any number of payments with their lines, in batches that fit in memory. The caller has checked access. */
export async function* streamRemittances(context: Context, next: NextPayments): AsyncGenerator<Remittance[]> {
  for (let after: string | undefined = ''; after !== undefined;) {
    const page = await next(after, PAYMENTS_PER_BATCH)
    for (const batch of slicesByLines(page))
      yield await loadRemittances(
        context,
        batch.map(({ id }) => id),
      )
    after = page[PAYMENTS_PER_BATCH - 1]?.id
  }
}

export function remittancesIn(context: Context, itemId: string): AsyncGenerator<Remittance[]> {
  return streamRemittances(context, (after, limit) =>
    context.db
      .select({ id: payments.id, lineCount: payments.lineCount })
      .from(mailboxItemPayments)
      .innerJoin(payments, eq(payments.id, mailboxItemPayments.paymentId))
      // The bound is given for both tables, or a merge join would read payments from the start each time.
      .where(
        and(
          eq(mailboxItemPayments.itemId, itemId),
          gt(mailboxItemPayments.paymentId, after),
          gt(payments.id, after),
        ),
      )
      .orderBy(asc(mailboxItemPayments.paymentId))
      .limit(limit),
  )
}
