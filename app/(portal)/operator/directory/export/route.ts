import type { NextRequest } from 'next/server'
import { downloadResponse } from '@/app/_lib/download'
import { requireOperator } from '@/app/_lib/session'
import { SOURCE_LABELS } from '@/components/directory/directory-words'
import { allPages } from '@/db/paging'
import { listDirectory, type DirectoryBank } from '@/lib/directory/list-directory'
import { writeCsv, type CsvColumn } from '@/lib/formats/tabular/write-csv'

const COLUMNS: CsvColumn<DirectoryBank>[] = [
  { header: 'Routing Number', value: (bank) => bank.routingNumber },
  { header: 'Name', value: (bank) => bank.name },
  { header: 'City', value: (bank) => bank.city },
  { header: 'State', value: (bank) => bank.state },
  { header: 'Receives', value: (bank) => bank.formats?.join(' ') },
  { header: 'Source', value: (bank) => SOURCE_LABELS[bank.source] },
  { header: 'Replaced By', value: (bank) => bank.newRoutingNumber },
]

export async function GET({ nextUrl: { searchParams } }: NextRequest): Promise<Response> {
  const { context, operator } = await requireOperator()
  const filter = {
    search: searchParams.get('q') ?? undefined,
    source: searchParams.get('source') ?? undefined,
  }
  const banks = allPages((page) => listDirectory(context, operator, { ...filter, ...page }))
  return downloadResponse({ name: 'bank-directory.csv', content: writeCsv(COLUMNS, banks) })
}
