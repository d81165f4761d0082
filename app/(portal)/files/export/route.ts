import { downloadResponse } from '@/app/_lib/download'
import { requireActor } from '@/app/_lib/session'
import { allPages } from '@/db/paging'
import { writeCsv, type CsvColumn } from '@/lib/formats/tabular/write-csv'
import { listFiles, type BankFile } from '@/lib/origination/list-files'
import { readFilter } from '../read-filter'

const COLUMNS: CsvColumn<BankFile>[] = [
  { header: 'File Name', value: (file) => file.item.name },
  { header: 'Made', value: (file) => file.createdAt.toISOString() },
  { header: 'Modifier', value: (file) => file.modifier },
  { header: 'Batches', value: (file) => file.batchCount },
  { header: 'Entries', value: (file) => file.entryCount },
  { header: 'Addenda', value: (file) => file.addendaCount },
  { header: 'Entry Hash', value: (file) => file.entryHash },
  { header: 'Debits', value: (file) => ({ cents: file.debitCents }) },
  { header: 'Credits', value: (file) => ({ cents: file.creditCents }) },
  { header: 'Status', value: (file) => file.item.status },
  { header: 'Confirmed', value: (file) => file.item.confirmedAt?.toISOString() },
  { header: 'Refusal Reason', value: (file) => file.refusalReason },
  { header: 'SHA-256', value: (file) => file.item.sha256 },
]

export async function GET(request: Request): Promise<Response> {
  const { context, actor } = await requireActor()
  const filter = readFilter(Object.fromEntries(new URL(request.url).searchParams))
  const files = allPages((page) => listFiles(context, actor, { ...filter, ...page }))
  return downloadResponse({ name: 'bank-files.csv', content: writeCsv(COLUMNS, files) })
}
