import { downloadResponse } from '@/app/_lib/download'
import { orNotFound } from '@/app/_lib/or-not-found'
import { requireActor } from '@/app/_lib/session'
import { allPages } from '@/db/paging'
import { writeCsv, type CsvColumn } from '@/lib/formats/tabular/write-csv'
import { getUpload } from '@/lib/intake/get-upload'
import { listInvoiceResults, type InvoiceResult } from '@/lib/invoices/list-invoice-results'

const COLUMNS: CsvColumn<InvoiceResult>[] = [
  { header: 'Place', value: (result) => result.location },
  { header: 'Customer', value: (result) => result.customerName },
  { header: 'Invoice', value: (result) => result.number },
  { header: 'Amount', value: (result) => ({ cents: result.amountCents }) },
  { header: 'Due Date', value: (result) => result.dueDate },
  { header: 'Outcome', value: (result) => result.outcome },
  { header: 'Change', value: (result) => result.change },
  { header: 'Test', value: (result) => (result.isTest ? 'yes' : 'no') },
  { header: 'Invoice ID', value: (result) => result.invoiceId },
  {
    header: 'Problems',
    value: (result) => result.problems?.map(({ message, location }) => `${message} (${location})`).join(' '),
  },
]

export async function GET(
  _request: Request,
  { params }: { params: Promise<{ id: string }> },
): Promise<Response> {
  const { context, actor } = await requireActor()
  const { id, name } = await orNotFound(getUpload(context, actor, (await params).id))
  const results = allPages((page) => listInvoiceResults(context, actor, id, page))
  return downloadResponse({ name: `${name}-results.csv`, content: writeCsv(COLUMNS, results) })
}
