import { downloadResponse } from '@/app/_lib/download'
import { requireActor } from '@/app/_lib/session'
import { allPages } from '@/db/paging'
import { writeCsv, type CsvColumn } from '@/lib/formats/tabular/write-csv'
import { listItems } from '@/lib/mailbox/list-items'
import type { MailboxItem } from '@/lib/mailbox/mailbox-item'
import { readFilter } from '../read-filter'

const COLUMNS: CsvColumn<MailboxItem>[] = [
  { header: 'Item ID', value: (item) => item.id },
  { header: 'Delivered', value: (item) => item.createdAt.toISOString() },
  { header: 'Kind', value: (item) => item.kind },
  { header: 'Title', value: (item) => item.title },
  { header: 'Payments', value: (item) => item.paymentCount },
  { header: 'Amount', value: (item) => (item.amountCents === null ? null : { cents: item.amountCents }) },
  { header: 'Status', value: (item) => item.status },
  { header: 'Confirmed', value: (item) => item.confirmedAt?.toISOString() },
  { header: 'File Name', value: (item) => item.name },
  { header: 'Format', value: (item) => item.format },
  { header: 'Bytes', value: (item) => item.size },
  { header: 'SHA-256', value: (item) => item.sha256 },
]

export async function GET(request: Request): Promise<Response> {
  const { context, actor } = await requireActor()
  const filter = readFilter(Object.fromEntries(new URL(request.url).searchParams))
  const items = allPages((page) => listItems(context, actor, { ...filter, ...page }))
  return downloadResponse({ name: 'mailbox.csv', content: writeCsv(COLUMNS, items) })
}
