import { eq, sql, type SQL } from 'drizzle-orm'
import { alias } from 'drizzle-orm/pg-core'
import { invoices } from '@/db/schema/invoices'
import { parties } from '@/db/schema/organizations'
import type { Context } from '@/lib/context'
import { toEastern } from '@/lib/core/dates'
import type { InvoiceContent, InvoiceStatus } from '@/lib/core/invoice-order'
import { underWayCents } from '@/lib/receivables/under-way'

export const sellers = alias(parties, 'invoice_sellers')
export const buyers = alias(parties, 'invoice_buyers')

export interface Invoice extends InvoiceContent {
  id: string
  number: string
  seller: { id: string; name: string }
  buyer: { id: string; name: string }
  status: InvoiceStatus
  /** Nothing, once it is cancelled. */
  openCents: number
  /** What payments that are not yet sent will take off it. */
  underWayCents: number
  isOverdue: boolean
  createdAt: Date
  cancelledAt: Date | null
}

export const invoiceStatus = sql<InvoiceStatus>`case when ${invoices.cancelledAt} is not null then 'cancelled' when ${invoices.openCents} = 0 then 'paid' else 'open' end`

export function isOverdue({ clock }: Context): SQL<boolean> {
  const today = toEastern(clock.now()).date
  return sql<boolean>`(${invoices.cancelledAt} is null and ${invoices.openCents} > 0 and ${invoices.dueDate} < ${today})`
}

/** Newest first. The caller's condition includes the access filter. */
export function selectInvoices(context: Context, where: SQL | undefined, limit: number): Promise<Invoice[]> {
  return context.db
    .select({
      id: invoices.id,
      number: invoices.number,
      seller: { id: sellers.id, name: sellers.name },
      buyer: { id: buyers.id, name: buyers.name },
      status: invoiceStatus,
      amountCents: invoices.amountCents,
      openCents: sql`case when ${invoices.cancelledAt} is null then ${invoices.openCents} else 0 end`.mapWith(
        Number,
      ),
      underWayCents,
      isOverdue: isOverdue(context),
      invoiceDate: invoices.invoiceDate,
      dueDate: invoices.dueDate,
      purchaseOrder: invoices.purchaseOrder,
      terms: invoices.terms,
      memo: invoices.memo,
      createdAt: invoices.createdAt,
      cancelledAt: invoices.cancelledAt,
    })
    .from(invoices)
    .innerJoin(sellers, eq(sellers.id, invoices.sellerId))
    .innerJoin(buyers, eq(buyers.id, invoices.buyerId))
    .where(where)
    .orderBy(sql`${invoices.id} desc`)
    .limit(limit)
}
