import { Files } from 'lucide-react'
import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { readUploadFilter } from '@/app/(portal)/uploads/read-filter'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { ReturnFilesTable } from '@/components/returns/return-files-table'
import { ReturnsHeader } from '@/components/returns/returns-header'
import { Card } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { ListToolbar } from '@/components/ui/list-toolbar'
import { Pagination } from '@/components/ui/pagination'
import { UploadDrop } from '@/components/uploads/upload-drop'
import { can } from '@/lib/identity/actor'
import { listUploads } from '@/lib/intake/list-uploads'
import { requireBank } from '../require-bank'

export const metadata: Metadata = { title: 'Return files' }

export default async function ReturnFilesPage({
  searchParams,
}: {
  searchParams: SearchParams
}): Promise<ReactNode> {
  const { context, actor } = await requireBank()
  const query = await readQuery(searchParams)
  const page = await listUploads(context, actor, { ...readUploadFilter(query), after: query.after })
  return (
    <>
      <ReturnsHeader actor={actor} current="/returns/files" />
      {can(actor, 'submit') && (
        <UploadDrop organizationId={actor.organizationId} offersSample={false} purpose="returns" />
      )}
      <ListToolbar search="Search by file name" filters={[]} exportPath="/uploads/export" />
      <Card flush>
        {page.data.length > 0 ? (
          <ReturnFilesTable uploads={page.data} />
        ) : (
          <EmptyState icon={Files} title={query.q ? 'No file matches' : 'No return files yet'}>
            Each is kept here exactly as it came, with what became of it.
          </EmptyState>
        )}
        <Pagination path="/returns/files" query={query} next={page.next} />
      </Card>
    </>
  )
}
