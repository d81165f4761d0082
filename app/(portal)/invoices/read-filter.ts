import { readDays } from '@/app/_lib/read-days'
import type { Side } from '@/lib/core/payment-order'
import { invoiceFilter, type InvoiceFilter } from '@/lib/invoices/list-invoices'

/** A value that no filter has is passed over, since people edit addresses. */
export function readInvoiceFilter(query: Record<string, string>): InvoiceFilter & { role: Side } {
  return {
    ...readDays(query),
    role: query.role === 'buyer' ? 'buyer' : 'seller',
    status: invoiceFilter.shape.status.safeParse(query.status).data,
    counterparty: query.counterparty,
    q: query.q,
  }
}
