import { and, eq, gte, ne, notInArray } from 'drizzle-orm'
import { alias } from 'drizzle-orm/pg-core'
import { paymentLines, payments } from '@/db/schema/payments'
import type { Context } from '@/lib/context'
import { RECURRING_QUALIFIERS } from '@/lib/intake/admission/precedents'
import type { PaymentParties } from '@/lib/payments/payment-events'

const laterLines = alias(paymentLines, 'later_lines')

/**
 * A standing payment, made since a return, with one of the returned payment's invoices and its amount.
 * Admission lets such a one through without review, as it should, so it is the retry that must give way.
 */
export async function findLaterPayment(
  { db }: Context,
  { id, buyerId, sellerId }: PaymentParties,
  returnedAt: Date,
): Promise<{ reference: string; invoice: string } | undefined> {
  const [later] = await db
    .select({ reference: payments.reference, invoice: paymentLines.invoice })
    .from(paymentLines)
    .innerJoin(
      laterLines,
      and(eq(laterLines.invoice, paymentLines.invoice), eq(laterLines.paidCents, paymentLines.paidCents)),
    )
    .innerJoin(payments, eq(payments.id, laterLines.paymentId))
    .where(
      and(
        eq(paymentLines.paymentId, id),
        ne(paymentLines.invoice, ''),
        ne(paymentLines.paidCents, 0),
        notInArray(paymentLines.qualifier, [...RECURRING_QUALIFIERS]),
        ne(payments.id, id),
        eq(payments.buyerId, buyerId),
        eq(payments.sellerId, sellerId),
        gte(payments.createdAt, returnedAt),
        notInArray(payments.status, ['cancelled', 'returned', 'reversed', 'advised']),
      ),
    )
    .limit(1)
  return later
}
