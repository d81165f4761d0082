import { downloadResponse } from '@/app/_lib/download'
import { orNotFound } from '@/app/_lib/or-not-found'
import { requireActor } from '@/app/_lib/session'
import { allPages } from '@/db/paging'
import { writeCsv, type CsvColumn } from '@/lib/formats/tabular/write-csv'
import { listFileEntries, type FileEntry } from '@/lib/origination/list-file-entries'
import { getFile } from '@/lib/origination/list-files'

const COLUMNS: CsvColumn<FileEntry>[] = [
  { header: 'Batch', value: (entry) => entry.batchNumber },
  { header: 'Trace Number', value: (entry) => entry.traceNumber },
  { header: 'Entry ID', value: (entry) => entry.id },
  { header: 'Kind', value: (entry) => entry.kind },
  { header: 'Receiver', value: (entry) => entry.receiverName },
  { header: 'Routing Number', value: (entry) => entry.routingNumber },
  { header: 'Account Ending', value: (entry) => entry.lastFour },
  { header: 'Transaction Code', value: (entry) => entry.transactionCode },
  { header: 'Format', value: (entry) => entry.format },
  { header: 'Amount', value: (entry) => ({ cents: entry.amountCents }) },
  { header: 'Reference', value: (entry) => entry.payment?.reference },
  { header: 'Payment ID', value: (entry) => entry.payment?.id },
  { header: 'Status', value: (entry) => entry.payment?.status },
]

export async function GET(
  request: Request,
  { params }: { params: Promise<{ id: string }> },
): Promise<Response> {
  const { context, actor } = await requireActor()
  const file = await orNotFound(getFile(context, actor, (await params).id))
  const search = new URL(request.url).searchParams.get('q') ?? undefined
  const entries = allPages((page) => listFileEntries(context, actor, file.id, { ...page, search }))
  return downloadResponse({
    name: `entries-${file.fileDate}-${file.modifier}.csv`,
    content: writeCsv(COLUMNS, entries),
  })
}
