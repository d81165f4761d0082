import { and, eq, gte, lt, lte, or, sql, type SQL, type SQLWrapper } from 'drizzle-orm'
import { z } from 'zod'
import { fetchPage, type Page, type PageRequest } from '@/db/paging'
import { invoices } from '@/db/schema/invoices'
import type { Context } from '@/lib/context'
import { isIsoDate } from '@/lib/core/dates'
import { INVOICE_STATUSES } from '@/lib/core/invoice-order'
import { parseInput } from '@/lib/core/parse-input'
import { cleanText } from '@/lib/core/text'
import { SIDES } from '@/lib/core/vocabulary'
import type { Actor } from '@/lib/identity/actor'
import { invoicesVisibleTo } from './invoice-access'
import { buyers, invoiceStatus, isOverdue, selectInvoices, sellers, type Invoice } from './invoice-view'

const STATUSES = [...INVOICE_STATUSES, 'overdue'] as const
const text = z.string().transform(cleanText).optional()
const day = z.string().refine(isIsoDate, 'Give a date as YYYY-MM-DD.').optional()

/** Every value is text, as it is in a URL. */
export const invoiceFilter = z.object({
  /** The whole number, exactly. */
  number: text,
  /** An overdue invoice is also open. */
  status: z.enum(STATUSES, `Give one of ${STATUSES.join(', ')}.`).optional(),
  /** The caller's side. */
  role: z.enum(SIDES, 'Give buyer or seller.').optional(),
  /** A party's id. */
  counterparty: text,
  /** Invoice dates, both included. */
  from: day,
  to: day,
  /** Part of a number, of a purchase order, or of a partner's name. */
  q: text,
})

export type InvoiceFilter = z.input<typeof invoiceFilter>

function matches({ organizationId }: Actor, search: string): SQL | undefined {
  const partner = sql`case when ${invoices.sellerId} = ${organizationId} then ${buyers.name} else ${sellers.name} end`
  const holds = (column: SQLWrapper): SQL => sql`strpos(lower(${column}), lower(${search})) > 0`
  return or(holds(invoices.number), holds(invoices.purchaseOrder), holds(partner))
}

/** Newest first. */
export async function listInvoices(
  context: Context,
  actor: Actor,
  query: InvoiceFilter & PageRequest = {},
): Promise<Page<Invoice>> {
  const { number, status, role, counterparty, from, to, q } = parseInput(invoiceFilter, query)
  const where = and(
    invoicesVisibleTo(actor),
    number === undefined ? undefined : eq(invoices.number, number),
    status && (status === 'overdue' ? isOverdue(context) : eq(invoiceStatus, status)),
    role && eq(invoices[`${role}Id`], actor.organizationId),
    counterparty ? or(eq(invoices.buyerId, counterparty), eq(invoices.sellerId, counterparty)) : undefined,
    from ? gte(invoices.invoiceDate, from) : undefined,
    to ? lte(invoices.invoiceDate, to) : undefined,
    q ? matches(actor, q) : undefined,
    query.after ? lt(invoices.id, cleanText(query.after)) : undefined,
  )
  return fetchPage<Invoice>(
    query,
    ({ id }) => id,
    (limit) => selectInvoices(context, where, limit),
  )
}
