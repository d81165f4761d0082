import { and, asc, count, eq, inArray, sql, type SQL } from 'drizzle-orm'
import { isOneOf } from '@/db/schema/columns'
import { payments } from '@/db/schema/payments'
import type { Context } from '@/lib/context'
import type { Actor } from '@/lib/identity/actor'
import { paymentsVisibleTo } from './payment-access'
import { waitsFor } from './payment-filter'
import { selectPayments, type Payment } from './payment-view'

const PAYMENTS_SHOWN = 6

export interface PaymentGroup {
  paymentCount: number
  amountCents: number
  /** The first few, by effective date. */
  soonest: Payment[]
}

export interface OpenPayments {
  /** Held until the actor's organization acts. */
  waiting: PaymentGroup
  /** Money that will leave the actor's account unless someone stops it. */
  outgoing: PaymentGroup
}

export async function summarizeOpenPayments(context: Context, actor: Actor): Promise<OpenPayments> {
  const isOutgoing = and(
    eq(payments.buyerId, actor.organizationId),
    isOneOf(payments.status, ['scheduled', 'filed', 'sent']),
  )
  const [waiting, outgoing] = await Promise.all([
    summarize(context, actor, and(paymentsVisibleTo(actor), waitsFor(actor))),
    summarize(context, actor, isOutgoing),
  ])
  return { waiting, outgoing }
}

async function summarize(context: Context, actor: Actor, where: SQL | undefined): Promise<PaymentGroup> {
  const { db } = context
  const soonestIds = db
    .select({ id: payments.id })
    .from(payments)
    .where(where)
    .orderBy(asc(payments.effectiveDate), asc(payments.id))
    .limit(PAYMENTS_SHOWN)
  const [[total], soonest] = await Promise.all([
    db
      .select({
        paymentCount: count(),
        amountCents: sql`coalesce(sum(${payments.amountCents}), 0)`.mapWith(Number),
      })
      .from(payments)
      .where(where),
    selectPayments(context, actor, inArray(payments.id, soonestIds)),
  ])
  return { ...total!, soonest: soonest.toSorted((a, b) => a.effectiveDate.localeCompare(b.effectiveDate)) }
}
