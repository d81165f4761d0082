import { SearchX, Undo2 } from 'lucide-react'
import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { QueueAlert } from '@/components/returns/queue-alert'
import { ReturnsHeader } from '@/components/returns/returns-header'
import { RETURN_STATUS_WORDS, ReturnsTable } from '@/components/returns/returns-table'
import { LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { ListToolbar, type ListFilter } from '@/components/ui/list-toolbar'
import { Pagination } from '@/components/ui/pagination'
import { listReturns } from '@/lib/returns/list-returns'
import { readFilter } from './read-filter'
import { requireBank } from './require-bank'

export const metadata: Metadata = { title: 'Returns' }

const FILTERS: ListFilter[] = [
  {
    name: 'status',
    label: 'Status',
    all: 'Any status',
    options: Object.entries(RETURN_STATUS_WORDS).map(([value, { label }]) => ({ value, label })),
  },
  {
    name: 'kind',
    label: 'Kind',
    all: 'Any kind',
    options: [
      { value: 'return', label: 'Returns' },
      { value: 'change', label: 'Changes' },
    ],
  },
]

export default async function ReturnsPage({
  searchParams,
}: {
  searchParams: SearchParams
}): Promise<ReactNode> {
  const { context, actor } = await requireBank()
  const query = await readQuery(searchParams)
  const filter = readFilter(query)
  const page = await listReturns(context, actor, { ...filter, after: query.after })
  return (
    <>
      <ReturnsHeader actor={actor} current="/returns" />
      {filter.status !== 'queued' && <QueueAlert context={context} actor={actor} />}
      <ListToolbar search="Receiver, trace or code" filters={FILTERS} exportPath="/returns/export" />
      <Card flush>
        {page.data.length > 0 ? (
          <ReturnsTable rows={page.data} />
        ) : Object.values(filter).some(Boolean) ? (
          <EmptyState
            icon={SearchX}
            title="Nothing matches"
            actions={<LinkButton href="/returns">Show everything</LinkButton>}
          />
        ) : (
          <EmptyState
            icon={Undo2}
            title="No returns yet"
            actions={<LinkButton href="/bank-uploads">Upload a return file</LinkButton>}
          >
            When entries come back, upload the file as it came. Both parties are told at once.
          </EmptyState>
        )}
        <Pagination path="/returns" query={query} next={page.next} />
      </Card>
    </>
  )
}
