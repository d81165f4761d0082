import { downloadResponse } from '@/app/_lib/download'
import { requireActor } from '@/app/_lib/session'
import { allPages } from '@/db/paging'
import { writeCsv, type CsvColumn } from '@/lib/formats/tabular/write-csv'
import { listUploads } from '@/lib/intake/list-uploads'
import type { UploadSummary } from '@/lib/intake/upload-view'
import { readUploadFilter } from '../read-filter'

const COLUMNS: CsvColumn<UploadSummary>[] = [
  { header: 'Upload ID', value: (upload) => upload.id },
  { header: 'File Name', value: (upload) => upload.name },
  { header: 'Uploaded', value: (upload) => upload.createdAt.toISOString() },
  { header: 'By', value: (upload) => upload.senderName },
  { header: 'Status', value: (upload) => upload.status },
  { header: 'Accepted', value: (upload) => upload.accepted },
  { header: 'Rejected', value: (upload) => upload.rejected },
  { header: 'Duplicates', value: (upload) => upload.duplicates },
  {
    header: 'Amount',
    value: (upload) => ({ cents: upload.status === 'discarded' ? 0 : upload.acceptedCents }),
  },
  { header: 'Bytes', value: (upload) => upload.size },
  { header: 'SHA-256', value: (upload) => upload.sha256 },
]

export async function GET(request: Request): Promise<Response> {
  const { context, actor } = await requireActor()
  const filter = readUploadFilter(Object.fromEntries(new URL(request.url).searchParams))
  const uploads = allPages((page) => listUploads(context, actor, { ...filter, ...page }))
  return downloadResponse({ name: 'uploads.csv', content: writeCsv(COLUMNS, uploads) })
}
