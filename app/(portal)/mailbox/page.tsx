import { SearchX } from 'lucide-react'
import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { requireActor } from '@/app/_lib/session'
import { KIND_LABELS } from '@/components/mailbox/item-words'
import { ItemsTable } from '@/components/mailbox/items-table'
import { LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { ListToolbar } from '@/components/ui/list-toolbar'
import { PageHeader } from '@/components/ui/page-header'
import { Pagination } from '@/components/ui/pagination'
import { MAILBOX_STATUS_WORDS, statusOptions } from '@/components/ui/status-words'
import { listItems } from '@/lib/mailbox/list-items'
import { readFilter } from './read-filter'

export const metadata: Metadata = { title: 'Mailbox' }

export default async function MailboxPage({
  searchParams,
}: {
  searchParams: SearchParams
}): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  const query = await readQuery(searchParams)
  const filter = readFilter(query)
  const page = await listItems(context, actor, { ...filter, after: query.after })
  const isBank = actor.organizationKind === 'bank'
  const kinds = Object.entries(KIND_LABELS)
    .filter(([kind]) => isBank || kind !== 'bank_file')
    .map(([value, label]) => ({ value, label }))

  return (
    <>
      <PageHeader
        title="Mailbox"
        description="Everything delivered to you. Confirm an item once you have dealt with it."
      />
      <ListToolbar
        search="Search by title, reference or invoice"
        filters={[
          { name: 'kind', label: 'Kind', all: 'Any kind', options: kinds },
          {
            name: 'status',
            label: 'Status',
            all: 'Any status',
            options: statusOptions(MAILBOX_STATUS_WORDS),
          },
        ]}
        exportPath="/mailbox/export"
      />
      <Card flush>
        {page.data.length > 0 ? (
          <ItemsTable items={page.data} />
        ) : Object.values(filter).some(Boolean) ? (
          <EmptyState
            icon={SearchX}
            title="No item matches"
            actions={<LinkButton href="/mailbox">Show every item</LinkButton>}
          >
            A reference or an invoice number must be typed in full.
          </EmptyState>
        ) : (
          <EmptyState title="Your mailbox is empty">
            {isBank
              ? 'A bank file arrives here at each cutoff that has payments due.'
              : 'Remittance arrives here as soon as a customer pays you. So do notices, and the answers to files that you upload.'}
          </EmptyState>
        )}
        <Pagination path="/mailbox" query={query} next={page.next} />
      </Card>
    </>
  )
}
