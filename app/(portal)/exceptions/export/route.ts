import { downloadResponse } from '@/app/_lib/download'
import { requireActor } from '@/app/_lib/session'
import { allPages } from '@/db/paging'
import { explainLine, onAccountCents } from '@/lib/exceptions/explain-line'
import type { ReceiptLine } from '@/lib/exceptions/line-view'
import { listLines } from '@/lib/exceptions/list-lines'
import { writeCsv, type CsvColumn } from '@/lib/formats/tabular/write-csv'
import { readLineFilter } from '../read-filter'

const COLUMNS: CsvColumn<ReceiptLine>[] = [
  { header: 'Customer', value: (line) => line.customer?.name ?? null },
  { header: 'Payer', value: (line) => line.receipt.payerName },
  { header: 'Source', value: (line) => line.receipt.source },
  { header: 'Reference', value: (line) => line.receipt.reference },
  { header: 'Date', value: (line) => line.receipt.date },
  { header: 'Money', value: (line) => line.money },
  { header: 'Invoice as written', value: (line) => line.invoice },
  { header: 'Purchase order', value: (line) => line.purchaseOrder },
  { header: 'Paid', value: (line) => ({ cents: line.paidCents }) },
  { header: 'State', value: (line) => line.state },
  { header: 'Why', value: explainLine },
  { header: 'Suggestion', value: (line) => line.suggestion?.reason ?? null },
  {
    header: 'Applied to',
    value: (line) => line.applications.flatMap(({ invoice }) => invoice?.number ?? []).join('; '),
  },
  { header: 'On account', value: (line) => ({ cents: onAccountCents(line) }) },
]

export async function GET(request: Request): Promise<Response> {
  const { context, actor } = await requireActor()
  const filter = readLineFilter(Object.fromEntries(new URL(request.url).searchParams))
  const lines = allPages((page) => listLines(context, actor, { ...filter, ...page }))
  return downloadResponse({ name: 'exceptions.csv', content: writeCsv(COLUMNS, lines) })
}
