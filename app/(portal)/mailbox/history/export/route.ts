import { downloadResponse } from '@/app/_lib/download'
import { requireActor } from '@/app/_lib/session'
import { allPages } from '@/db/paging'
import { writeCsv, type CsvColumn } from '@/lib/formats/tabular/write-csv'
import { listPickUpHistory, type HistoryEntry } from '@/lib/mailbox/list-pick-up-history'
import { readHistoryFilter } from '../../read-filter'

const COLUMNS: CsvColumn<HistoryEntry>[] = [
  { header: 'Time', value: (entry) => entry.occurredAt.toISOString() },
  { header: 'Act', value: (entry) => entry.act },
  { header: 'By', value: (entry) => entry.actorName },
  { header: 'Format', value: (entry) => entry.format },
  { header: 'Item ID', value: ({ item }) => item.id },
  { header: 'Kind', value: ({ item }) => item.kind },
  { header: 'Title', value: ({ item }) => item.title },
  { header: 'File Name', value: ({ item }) => item.name },
]

export async function GET(request: Request): Promise<Response> {
  const { context, actor } = await requireActor()
  const filter = readHistoryFilter(Object.fromEntries(new URL(request.url).searchParams))
  const entries = allPages((page) => listPickUpHistory(context, actor, { ...filter, ...page }))
  return downloadResponse({ name: 'pick-up-history.csv', content: writeCsv(COLUMNS, entries) })
}
