import { and, asc, count, eq, gt, lt, sql } from 'drizzle-orm'
import { fetchPage, type Page, type PageRequest } from '@/db/paging'
import { mailboxItemPayments } from '@/db/schema/deliveries'
import { paymentLines, payments } from '@/db/schema/payments'
import { isAnyOf } from '@/db/sets'
import type { Context } from '@/lib/context'
import { groupBy } from '@/lib/core/collections'
import type { Remittance } from '@/lib/core/remittance'
import { cleanText } from '@/lib/core/text'
import type { HoldKind, PaymentStatus } from '@/lib/core/vocabulary'
import type { Actor } from '@/lib/identity/actor'
import { loadRemittanceHeads, toRemittanceLine } from '@/lib/payments/load-remittances'
import { getItem } from './get-item'

const LINES_SHOWN = 250

interface PaymentState {
  status: PaymentStatus
  pendingReason: HoldKind | null
  /** Of the whole payment: `lines` holds only the first of a long one. */
  lineCount: number
}

export type ItemPayment = Remittance & PaymentState

export interface StatusTotal {
  status: PaymentStatus
  paymentCount: number
  amountCents: number
}

/** The payments that an item is about, as they stand now. */
export async function listItemPayments(
  context: Context,
  actor: Actor,
  input: { id: string } & PageRequest,
): Promise<Page<ItemPayment>> {
  const item = await getItem(context, actor, input.id)
  const after = cleanText(input.after ?? '')
  const page = await fetchPage<PaymentState & { paymentId: string }>(
    input,
    (row) => row.paymentId,
    (rowLimit) =>
      context.db
        .select({
          paymentId: payments.id,
          status: payments.status,
          pendingReason: payments.pendingReason,
          lineCount: payments.lineCount,
        })
        .from(mailboxItemPayments)
        .innerJoin(payments, eq(payments.id, mailboxItemPayments.paymentId))
        .where(and(eq(mailboxItemPayments.itemId, item.id), gt(mailboxItemPayments.paymentId, after)))
        .orderBy(asc(mailboxItemPayments.paymentId))
        .limit(rowLimit),
  )

  const ids = page.data.map((row) => row.paymentId)
  const heads = await loadRemittanceHeads(context, ids)
  const lineRows = await context.db
    .select()
    .from(paymentLines)
    .where(and(isAnyOf(paymentLines.paymentId, ids), lt(paymentLines.position, LINES_SHOWN)))
    .orderBy(asc(paymentLines.position))
  const lines = groupBy(lineRows, (row) => row.paymentId)
  const data = page.data.map((state, i) => ({
    ...heads[i]!,
    ...state,
    lines: lines.get(state.paymentId)?.map(toRemittanceLine) ?? [],
  }))
  return { data, next: page.next }
}

/** All of an item's payments, summed by the status that they have now. */
export async function totalItemPayments(context: Context, actor: Actor, id: string): Promise<StatusTotal[]> {
  const item = await getItem(context, actor, id)
  return context.db
    .select({
      status: payments.status,
      paymentCount: count(),
      amountCents: sql`sum(${payments.amountCents})`.mapWith(Number),
    })
    .from(mailboxItemPayments)
    .innerJoin(payments, eq(payments.id, mailboxItemPayments.paymentId))
    .where(eq(mailboxItemPayments.itemId, item.id))
    .groupBy(payments.status)
}
