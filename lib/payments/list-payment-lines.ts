import { and, asc, eq, gt } from 'drizzle-orm'
import { fetchPage, type Page, type PageRequest } from '@/db/paging'
import { paymentLines } from '@/db/schema/payments'
import type { Context } from '@/lib/context'
import type { RemittanceLine } from '@/lib/core/remittance'
import type { Actor } from '@/lib/identity/actor'
import { toRemittanceLine } from './load-remittances'
import { findPayment } from './payment-view'

const POSITION = /^\d{1,9}$/

/** A payment's remittance, a page at a time, in the sender's order. */
export async function listPaymentLines(
  context: Context,
  actor: Actor,
  input: { id: string } & PageRequest,
): Promise<Page<RemittanceLine>> {
  const payment = await findPayment(context, actor, input.id)
  const after = POSITION.test(input.after ?? '') ? Number(input.after) : -1
  const { data, next } = await fetchPage<typeof paymentLines.$inferSelect>(
    input,
    (line) => String(line.position),
    (rowLimit) =>
      context.db
        .select()
        .from(paymentLines)
        .where(and(eq(paymentLines.paymentId, payment.id), gt(paymentLines.position, after)))
        .orderBy(asc(paymentLines.position))
        .limit(rowLimit),
  )
  return { data: data.map(toRemittanceLine), next }
}
