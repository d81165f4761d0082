import { asc, eq } from 'drizzle-orm'
import { paymentLines } from '@/db/schema/payments'
import type { Context } from '@/lib/context'
import type { RemittanceLine } from '@/lib/core/remittance'
import { readHistory, type HistoryEvent } from '@/lib/events/read-history'
import type { Actor } from '@/lib/identity/actor'
import { toRemittanceLine } from './load-remittances'
import { findPayment, type Payment } from './payment-view'

export interface WholePayment extends Payment {
  lines: RemittanceLine[]
  events: HistoryEvent[]
}

/** One payment with every line and event, as the API gives it. */
export async function getPayment(context: Context, actor: Actor, id: string): Promise<WholePayment> {
  const payment = await findPayment(context, actor, id)
  const [lines, events] = await Promise.all([
    context.db
      .select()
      .from(paymentLines)
      .where(eq(paymentLines.paymentId, payment.id))
      .orderBy(asc(paymentLines.position)),
    readHistory(context, actor, payment.id),
  ])
  return { ...payment, lines: lines.map(toRemittanceLine), events }
}
