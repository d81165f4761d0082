import { downloadResponse } from '@/app/_lib/download'
import { requireActor } from '@/app/_lib/session'
import { allPages } from '@/db/paging'
import { writeCsv, type CsvColumn } from '@/lib/formats/tabular/write-csv'
import { listIncoming, type IncomingPayment } from '@/lib/payments/list-incoming'

const COLUMNS: CsvColumn<IncomingPayment>[] = [
  { header: 'Pay Date', value: (payment) => payment.effectiveDate },
  { header: 'Customer', value: (payment) => payment.customerName },
  { header: 'Reference', value: (payment) => payment.reference },
  { header: 'Payment Total', value: (payment) => ({ cents: payment.amountCents }) },
  { header: 'Status', value: (payment) => payment.status },
  { header: 'Waiting For', value: (payment) => payment.pendingReason },
  { header: 'Payment ID', value: (payment) => payment.id },
]

export async function GET(request: Request): Promise<Response> {
  const { context, actor } = await requireActor()
  const search = new URL(request.url).searchParams.get('q') ?? undefined
  const incoming = allPages((page) => listIncoming(context, actor, { search, ...page }))
  return downloadResponse({ name: 'incoming.csv', content: writeCsv(COLUMNS, incoming) })
}
