import { allPages } from '@/db/paging'
import type { Context } from '@/lib/context'
import { toEastern } from '@/lib/core/dates'
import { writeCsv, type CsvColumn } from '@/lib/formats/tabular/write-csv'
import type { Actor } from '@/lib/identity/actor'
import type { Download } from '@/lib/mailbox/download-item'
import { choosePeriod } from '@/lib/reports/period'
import { findRepresentative } from './find-representative'
import { standingOf, STANDINGS } from './invoice-standings'
import { listReportedInvoices, type ReportedInvoice, type ReportRequest } from './report-paid-and-not-paid'

const COLUMNS: CsvColumn<ReportedInvoice>[] = [
  { header: 'Customer', value: (invoice) => invoice.customerName },
  { header: 'Invoice', value: (invoice) => invoice.number },
  { header: 'Invoice Date', value: (invoice) => invoice.invoiceDate },
  { header: 'Due Date', value: (invoice) => invoice.dueDate },
  { header: 'Standing', value: (invoice) => standingOf(invoice).label },
  { header: 'Amount', value: (invoice) => ({ cents: invoice.amountCents }) },
  ...STANDINGS.map(({ key, label }) => ({
    header: label,
    value: (invoice: ReportedInvoice) => ({ cents: invoice[key] }),
  })),
]

/** The whole report as CSV, a row for each invoice. */
export async function exportPaidAndNotPaid(
  context: Context,
  actor: Actor,
  request: ReportRequest = {},
): Promise<Download> {
  const member = await findRepresentative(context, actor, request.memberId)
  const period = choosePeriod(request, toEastern(context.clock.now()).date)
  const invoices = allPages((page) =>
    listReportedInvoices(context, actor, { memberId: member.id, ...period, ...page }),
  )
  return {
    name: `paid-and-not-paid-${period.from}-to-${period.to}.csv`,
    content: writeCsv(COLUMNS, invoices),
  }
}
