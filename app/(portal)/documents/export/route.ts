import { downloadResponse } from '@/app/_lib/download'
import { requireActor } from '@/app/_lib/session'
import { allPages } from '@/db/paging'
import { type ForwardedDocument, listDocuments } from '@/lib/documents/list-documents'
import { writeCsv, type CsvColumn } from '@/lib/formats/tabular/write-csv'
import { readDocumentFilter } from '../read-filter'

const COLUMNS: CsvColumn<ForwardedDocument>[] = [
  { header: 'Document ID', value: (document) => document.id },
  { header: 'Direction', value: (document) => document.direction },
  { header: 'Partner', value: (document) => document.partner.name },
  { header: 'Set', value: (document) => document.type },
  { header: 'Number', value: (document) => document.reference },
  { header: 'Test', value: (document) => (document.isTest ? 'yes' : 'no') },
  { header: 'Forwarded', value: (document) => document.createdAt.toISOString() },
  { header: 'Status', value: (document) => (document.isOverdue ? 'overdue' : document.status) },
  { header: 'Answered', value: (document) => document.answeredAt?.toISOString() ?? null },
  { header: 'Note', value: (document) => document.note },
  { header: 'ISA13', value: (document) => document.interchangeNumber },
  { header: 'GS06', value: (document) => document.groupNumber },
  { header: 'ST02', value: (document) => document.setNumber },
]

export async function GET(request: Request): Promise<Response> {
  const { context, actor } = await requireActor()
  const filter = readDocumentFilter(Object.fromEntries(new URL(request.url).searchParams))
  const documents = allPages((page) => listDocuments(context, actor, { ...filter, ...page }))
  return downloadResponse({ name: 'documents.csv', content: writeCsv(COLUMNS, documents) })
}
