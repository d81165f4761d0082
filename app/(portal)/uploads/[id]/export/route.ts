import { downloadResponse } from '@/app/_lib/download'
import { orNotFound } from '@/app/_lib/or-not-found'
import { requireActor } from '@/app/_lib/session'
import { allPages } from '@/db/paging'
import { writeCsv, type CsvColumn } from '@/lib/formats/tabular/write-csv'
import { getUpload } from '@/lib/intake/get-upload'
import { isAmountKnown } from '@/lib/intake/known-amount'
import { listUploadResults } from '@/lib/intake/list-upload-results'
import type { UploadResult } from '@/lib/intake/upload-results'
import { readResultFilter } from '../../read-filter'

const COLUMNS: CsvColumn<UploadResult>[] = [
  { header: 'Place', value: (result) => result.location },
  { header: 'Partner', value: (result) => result.counterpartyName },
  { header: 'Reference', value: (result) => result.reference },
  { header: 'Date', value: (result) => result.effectiveDate },
  { header: 'Amount', value: (result) => (isAmountKnown(result) ? { cents: result.amountCents } : null) },
  { header: 'Lines', value: (result) => result.lineCount },
  { header: 'Request', value: (result) => (result.isCancellation ? 'cancel' : 'pay') },
  { header: 'Outcome', value: (result) => result.outcome },
  { header: 'Test', value: (result) => (result.isTest ? 'yes' : 'no') },
  { header: 'Payment ID', value: (result) => result.paymentId },
  {
    header: 'Problems',
    value: (result) => result.problems?.map(({ message, location }) => `${message} (${location})`).join(' '),
  },
]

export async function GET(
  request: Request,
  { params }: { params: Promise<{ id: string }> },
): Promise<Response> {
  const { context, actor } = await requireActor()
  const { id, name } = await orNotFound(getUpload(context, actor, (await params).id))
  const filter = readResultFilter(Object.fromEntries(new URL(request.url).searchParams))
  const results = allPages((page) => listUploadResults(context, actor, id, { ...filter, ...page }))
  return downloadResponse({ name: `${name}-results.csv`, content: writeCsv(COLUMNS, results) })
}
