import { and, eq, isNull, lt, lte, or, sql } from 'drizzle-orm'
import { invoices } from '@/db/schema/invoices'
import { paymentLines, payments } from '@/db/schema/payments'
import { deductions, receiptLines, receipts } from '@/db/schema/receivables'
import { isAnyOf } from '@/db/sets'
import type { Context } from '@/lib/context'
import { groupBy } from '@/lib/core/collections'
import type { IsoDate } from '@/lib/core/dates'
import { underWayCents } from '@/lib/receivables/under-way'
import type { Collectible } from './plan-collections'

/** Whatever became of that payment: one that was stopped or returned is for a person to try again. */
const wasInPayment = sql`exists (
  select from ${paymentLines} l join ${payments} p on p.id = l.payment_id
  where l.invoice = ${invoices}.number and p.seller_id = ${invoices}.seller_id and p.buyer_id = ${invoices}.buyer_id
) or exists (
  select from ${receiptLines} l join ${receipts} r on r.id = l.receipt_id
  where l.invoice_id = ${invoices}.id and r.payment_id is not null)`

const isContested = sql`exists (
  select from ${deductions} d where d.invoice_id = ${invoices}.id and d.status in ('open', 'disputed'))`

/** By buyer: the invoices due by that date which may be collected unasked, and the credit memos to net. */
export async function loadCollectibles(
  { db }: Context,
  sellerId: string,
  buyerIds: readonly string[],
  dueBy: IsoDate,
): Promise<Map<string, Collectible[]>> {
  const { id, buyerId, number, amountCents, openCents, invoiceDate, dueDate, terms } = invoices
  const rows = await db
    .select({ id, buyerId, number, amountCents, openCents, invoiceDate, dueDate, terms })
    .from(invoices)
    .where(
      and(
        eq(invoices.sellerId, sellerId),
        isAnyOf(buyerId, buyerIds),
        sql`${openCents} <> 0`,
        isNull(invoices.cancelledAt),
        or(lt(openCents, 0), and(lte(dueDate, dueBy), sql`not (${wasInPayment})`)),
        eq(underWayCents, 0),
        sql`not ${isContested}`,
      ),
    )
    .orderBy(id)
  return groupBy(
    rows.map((row) => ({ ...row, underWayCents: 0 })),
    (row) => row.buyerId,
  )
}
