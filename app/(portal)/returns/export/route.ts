import { downloadResponse } from '@/app/_lib/download'
import { allPages } from '@/db/paging'
import { writeCsv, type CsvColumn } from '@/lib/formats/tabular/write-csv'
import { listReturns, type ListedReturn } from '@/lib/returns/list-returns'
import { describeCode } from '@/lib/returns/return-codes'
import { readFilter } from '../read-filter'
import { requireBank } from '../require-bank'

const COLUMNS: CsvColumn<ListedReturn>[] = [
  { header: 'Received', value: (row) => row.receivedAt.toISOString() },
  { header: 'Kind', value: (row) => row.kind },
  { header: 'Code', value: (row) => row.code },
  { header: 'Reason', value: (row) => describeCode(row.code) },
  { header: 'Receiver', value: (row) => row.receiverName },
  { header: 'Account Ending', value: (row) => row.lastFour },
  { header: 'Direction', value: (row) => row.direction },
  { header: 'Amount', value: (row) => ({ cents: row.amountCents }) },
  { header: 'Original Trace', value: (row) => row.originalTraceNumber },
  { header: 'Entry ID', value: (row) => row.entryId },
  { header: 'Status', value: (row) => row.status },
  { header: 'Note', value: (row) => row.note },
]

export async function GET(request: Request): Promise<Response> {
  const { context, actor } = await requireBank()
  const filter = readFilter(Object.fromEntries(new URL(request.url).searchParams))
  const rows = allPages((page) => listReturns(context, actor, { ...filter, ...page }))
  return downloadResponse({ name: 'returns.csv', content: writeCsv(COLUMNS, rows) })
}
