import { FileOutput, Files, PenLine, SearchX } from 'lucide-react'
import type { Metadata } from 'next'
import { notFound } from 'next/navigation'
import type { ReactNode } from 'react'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { requireActor } from '@/app/_lib/session'
import { InspectorButton } from '@/components/inspector/inspector-links'
import { AutoRefresh } from '@/components/ui/auto-refresh'
import { LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { ListToolbar } from '@/components/ui/list-toolbar'
import { PageHeader } from '@/components/ui/page-header'
import { Pagination } from '@/components/ui/pagination'
import { statusOptions, UPLOAD_STATUS_WORDS } from '@/components/ui/status-words'
import { SpreadsheetHelp } from '@/components/uploads/spreadsheet-help'
import { UploadDrop } from '@/components/uploads/upload-drop'
import { isAtWork } from '@/components/uploads/upload-words'
import { UploadsTable } from '@/components/uploads/uploads-table'
import { can } from '@/lib/identity/actor'
import { listUploads } from '@/lib/intake/list-uploads'
import { isDemo } from '@/lib/runtime/config'
import { readUploadFilter } from './read-filter'

export const metadata: Metadata = { title: 'Uploads' }

export default async function UploadsPage({
  searchParams,
}: {
  searchParams: SearchParams
}): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  if (actor.organizationKind !== 'company') notFound()
  const query = await readQuery(searchParams)
  const filter = readUploadFilter(query)
  const page = await listUploads(context, actor, { ...filter, after: query.after })
  const canSubmit = can(actor, 'submit')

  return (
    <>
      <PageHeader
        title="Uploads"
        description="Pay many suppliers at once with a spreadsheet, or a file from your accounting system."
        actions={
          <>
            <InspectorButton href="/inspector">Inspect a file</InspectorButton>
            <LinkButton href="/documents">
              <FileOutput aria-hidden /> EDI documents
            </LinkButton>
            {canSubmit && (
              <LinkButton href="/payments/new">
                <PenLine aria-hidden /> Type a payment instead
              </LinkButton>
            )}
          </>
        }
      />
      {canSubmit && (
        <div className="grid gap-6 xl:grid-cols-[1fr_22rem]">
          <UploadDrop organizationId={actor.organizationId} offersSample={isDemo()} />
          <SpreadsheetHelp />
        </div>
      )}
      <ListToolbar
        search="Search by file name"
        filters={[
          { name: 'status', label: 'Status', all: 'Any status', options: statusOptions(UPLOAD_STATUS_WORDS) },
        ]}
        exportPath="/uploads/export"
      />
      <Card flush>
        {page.data.length > 0 ? (
          <UploadsTable uploads={page.data} />
        ) : Object.values(filter).some(Boolean) ? (
          <EmptyState
            icon={SearchX}
            title="No upload matches"
            actions={<LinkButton href="/uploads">Show every upload</LinkButton>}
          />
        ) : (
          <EmptyState icon={Files} title="No files yet">
            {canSubmit ? 'Drop one in above.' : 'An admin or a clerk can upload one.'} Each is kept here
            exactly as it came, with what became of it.
          </EmptyState>
        )}
        <Pagination path="/uploads" query={query} next={page.next} />
      </Card>
      {page.data.some(isAtWork) && <AutoRefresh everyMs={2000} />}
    </>
  )
}
