import { SearchX } from 'lucide-react'
import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { requireActor } from '@/app/_lib/session'
import { ItemSelection } from '@/components/mailbox/item-selection'
import { KIND_LABELS } from '@/components/mailbox/item-words'
import { ItemsTable } from '@/components/mailbox/items-table'
import { MailboxTabs } from '@/components/mailbox/mailbox-tabs'
import { Alert } from '@/components/ui/alert'
import { LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { ListToolbar } from '@/components/ui/list-toolbar'
import { PageHeader } from '@/components/ui/page-header'
import { Pagination } from '@/components/ui/pagination'
import { MAILBOX_STATUS_WORDS, statusOptions } from '@/components/ui/status-words'
import { LIMITS } from '@/lib/core/limits'
import { can } from '@/lib/identity/actor'
import { listItems } from '@/lib/mailbox/list-items'
import { listPartners } from '@/lib/partners/list-partners'
import { confirmItemsAction, planPickUpAction } from './actions'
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
  const agreements = isBank ? [] : (await listPartners(context, actor, { limit: LIMITS.pageSize })).data
  const partners = Array.from(
    new Map(agreements.map(({ partyId, name }) => [partyId, name])),
    ([value, label]) => ({ value, label }),
  )
  const kinds = Object.entries(KIND_LABELS)
    .filter(([kind]) => kind !== (isBank ? 'posting_file' : 'bank_file'))
    .map(([value, label]) => ({ value, label }))

  return (
    <>
      <PageHeader
        title="Mailbox"
        description="Everything delivered to you. Confirm an item once you have dealt with it."
      />
      <MailboxTabs current="/mailbox" />
      {query.zip && (
        <Alert tone="warning" title="Nothing was downloaded">
          A colleague picked up or refused one of those files a moment ago. Choose them again to see who.
        </Alert>
      )}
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
          ...(partners.length > 1
            ? [{ name: 'partner', label: 'Partner', all: 'Any partner', options: partners }]
            : []),
          { name: 'from', label: 'From' },
          { name: 'to', label: 'To' },
        ]}
        exportPath="/mailbox/export"
      />
      <Card flush>
        {page.data.length > 0 ? (
          // The key drops the ticks when the filter changes, or "all" would come to mean other items.
          <ItemSelection
            key={JSON.stringify(filter)}
            rows={page.data.map(({ id }) => ({ id }))}
            filter={page.next || query.after ? filter : undefined}
            plan={planPickUpAction}
            confirm={can(actor, 'pickUp') ? confirmItemsAction : undefined}
          >
            <ItemsTable items={page.data} />
          </ItemSelection>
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
