import { Files } from 'lucide-react'
import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { requireBank } from '@/app/(portal)/returns/require-bank'
import { readUploadFilter } from '@/app/(portal)/uploads/read-filter'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { BankUploadsTable } from '@/components/bank-receipts/bank-uploads-table'
import { Card } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { ListToolbar } from '@/components/ui/list-toolbar'
import { PageHeader } from '@/components/ui/page-header'
import { Pagination } from '@/components/ui/pagination'
import { UploadDrop } from '@/components/uploads/upload-drop'
import { can } from '@/lib/identity/actor'
import { listUploads } from '@/lib/intake/list-uploads'

export const metadata: Metadata = { title: 'Uploads' }

export default async function BankUploadsPage({
  searchParams,
}: {
  searchParams: SearchParams
}): Promise<ReactNode> {
  const { context, actor } = await requireBank()
  const query = await readQuery(searchParams)
  const page = await listUploads(context, actor, { ...readUploadFilter(query), after: query.after })
  return (
    <>
      <PageHeader
        title="Uploads"
        description="Returns of your entries, and the checks and ACH credits that your customers received."
      />
      {can(actor, 'submit') && (
        <UploadDrop organizationId={actor.organizationId} offersSample={false} purpose="bank" />
      )}
      <ListToolbar search="Search by file name" filters={[]} exportPath="/uploads/export" />
      <Card flush>
        {page.data.length > 0 ? (
          <BankUploadsTable uploads={page.data} />
        ) : (
          <EmptyState icon={Files} title={query.q ? 'No file matches' : 'No files yet'}>
            Each is kept here exactly as it came, with what became of it.
          </EmptyState>
        )}
        <Pagination path="/bank-uploads" query={query} next={page.next} />
      </Card>
    </>
  )
}
