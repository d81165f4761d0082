import { downloadResponse } from '@/app/_lib/download'
import { requireActor } from '@/app/_lib/session'
import { allPages } from '@/db/paging'
import { describeTerms } from '@/lib/core/payment-terms'
import { writeCsv, type CsvColumn } from '@/lib/formats/tabular/write-csv'
import type { Invoice } from '@/lib/invoices/invoice-view'
import { listInvoices } from '@/lib/invoices/list-invoices'
import { readInvoiceFilter } from '../read-filter'

const PARTNER_COLUMNS = {
  seller: { header: 'Customer', value: (invoice: Invoice) => invoice.buyer.name },
  buyer: { header: 'Supplier', value: (invoice: Invoice) => invoice.seller.name },
}

const COLUMNS: CsvColumn<Invoice>[] = [
  { header: 'Invoice', value: (invoice) => invoice.number },
  { header: 'Invoice Amount', value: (invoice) => ({ cents: invoice.amountCents }) },
  { header: 'Invoice Date', value: (invoice) => invoice.invoiceDate },
  { header: 'Due Date', value: (invoice) => invoice.dueDate },
  { header: 'PO', value: (invoice) => invoice.purchaseOrder },
  { header: 'Terms', value: (invoice) => invoice.terms && describeTerms(invoice.terms) },
  { header: 'Status', value: (invoice) => invoice.status },
  { header: 'Open', value: (invoice) => ({ cents: invoice.openCents }) },
  { header: 'Under Way', value: (invoice) => ({ cents: invoice.underWayCents }) },
  { header: 'Memo', value: (invoice) => invoice.memo },
  { header: 'Invoice ID', value: (invoice) => invoice.id },
]

export async function GET(request: Request): Promise<Response> {
  const { context, actor } = await requireActor()
  const filter = readInvoiceFilter(Object.fromEntries(new URL(request.url).searchParams))
  const invoices = allPages((page) => listInvoices(context, actor, { ...filter, ...page }))
  return downloadResponse({
    name: 'invoices.csv',
    content: writeCsv([PARTNER_COLUMNS[filter.role], ...COLUMNS], invoices),
  })
}
