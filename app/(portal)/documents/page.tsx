import { FileOutput, SearchX } from 'lucide-react'
import type { Metadata } from 'next'
import { notFound } from 'next/navigation'
import type { ReactNode } from 'react'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { requireActor } from '@/app/_lib/session'
import { DOCUMENT_STATUS_WORDS } from '@/components/documents/document-words'
import { DocumentsTable } from '@/components/documents/documents-table'
import { LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { ListToolbar } from '@/components/ui/list-toolbar'
import { PageHeader } from '@/components/ui/page-header'
import { Pagination } from '@/components/ui/pagination'
import { statusOptions } from '@/components/ui/status-words'
import { documentName } from '@/lib/documents/document-names'
import { listDocuments } from '@/lib/documents/list-documents'
import { readDocumentFilter } from './read-filter'

export const metadata: Metadata = { title: 'EDI documents' }

const DIRECTIONS = [
  { value: 'sent', label: 'Sent' },
  { value: 'received', label: 'Received' },
]
const USUAL_TYPES = ['850', '855', '860', '856', '810'].map((type) => ({
  value: type,
  label: documentName(type),
}))

export default async function DocumentsPage({
  searchParams,
}: {
  searchParams: SearchParams
}): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  if (actor.organizationKind !== 'company') notFound()
  const query = await readQuery(searchParams)
  const filter = readDocumentFilter(query)
  const page = await listDocuments(context, actor, { ...filter, after: query.after })
  const showAll = <LinkButton href="/documents">Show every document</LinkButton>

  return (
    <>
      <PageHeader
        title="EDI documents"
        description={
          filter.upload
            ? 'What one upload forwarded, and whether each partner has acknowledged it.'
            : 'Orders, ship notices and invoices between you and your partners, and whether each was acknowledged.'
        }
        back={{ href: '/uploads', label: 'Uploads' }}
        actions={filter.upload && page.data.length > 0 && showAll}
      />
      <ListToolbar
        search="Search by number or partner"
        filters={[
          {
            name: 'status',
            label: 'Status',
            all: 'Any status',
            options: statusOptions(DOCUMENT_STATUS_WORDS),
          },
          { name: 'direction', label: 'Direction', all: 'Sent and received', options: DIRECTIONS },
          { name: 'type', label: 'Kind', all: 'Any kind', options: USUAL_TYPES },
        ]}
        exportPath="/documents/export"
      />
      <Card flush>
        {page.data.length > 0 ? (
          <DocumentsTable documents={page.data} />
        ) : Object.values(filter).some(Boolean) ? (
          <EmptyState icon={SearchX} title="No document matches" actions={showAll} />
        ) : (
          <EmptyState
            icon={FileOutput}
            title="No documents yet"
            actions={<LinkButton href="/uploads">Go to uploads</LinkButton>}
          >
            Upload an X12 file addressed to a partner’s EDI id, such as a purchase order (850). It goes to
            their mailbox untouched, and their acknowledgment shows here.
          </EmptyState>
        )}
        <Pagination path="/documents" query={query} next={page.next} />
      </Card>
    </>
  )
}
