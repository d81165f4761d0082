import { FileStack, SearchX } from 'lucide-react'
import type { Metadata } from 'next'
import { notFound } from 'next/navigation'
import type { ReactNode } from 'react'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { requireActor } from '@/app/_lib/session'
import { FilesTable } from '@/components/bank/files-table'
import { LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { ListToolbar, type ListFilter } from '@/components/ui/list-toolbar'
import { PageHeader } from '@/components/ui/page-header'
import { Pagination } from '@/components/ui/pagination'
import { MAILBOX_STATUS_WORDS, statusOptions } from '@/components/ui/status-words'
import { listFiles } from '@/lib/origination/list-files'
import { readFilter } from './read-filter'

export const metadata: Metadata = { title: 'Files' }

const FILTERS: ListFilter[] = [
  {
    name: 'status',
    label: 'Status',
    all: 'Any status',
    options: [{ value: 'waiting', label: 'Waiting' }, ...statusOptions(MAILBOX_STATUS_WORDS)],
  },
  { name: 'from', label: 'From' },
  { name: 'to', label: 'To' },
]

export default async function FilesPage({
  searchParams,
}: {
  searchParams: SearchParams
}): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  if (actor.organizationKind !== 'bank') notFound()
  const query = await readQuery(searchParams)
  const filter = readFilter(query)
  const files = await listFiles(context, actor, { ...filter, after: query.after })
  const isFiltered = Object.values(filter).some(Boolean) || Boolean(query.after)

  return (
    <>
      <PageHeader
        title="Files"
        description="Every ACH file made for this bank. A file never changes once it is made."
      />
      <ListToolbar search="Name, trace or reference" filters={FILTERS} exportPath="/files/export" />
      <Card flush>
        {files.data.length > 0 ? (
          <FilesTable label="Files" files={files.data} />
        ) : isFiltered ? (
          <EmptyState
            icon={SearchX}
            title="No file matches"
            actions={<LinkButton href="/files">Show all files</LinkButton>}
          >
            A trace number, an entry id or a payment reference must be typed whole.
          </EmptyState>
        ) : (
          <EmptyState
            icon={FileStack}
            title="No files yet"
            actions={<LinkButton href="/">See what is due</LinkButton>}
          >
            When payments are due, make a file from the home page.
          </EmptyState>
        )}
        <Pagination path="/files" query={query} next={files.next} />
      </Card>
    </>
  )
}
