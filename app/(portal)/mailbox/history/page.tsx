import { History, SearchX } from 'lucide-react'
import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { requireActor } from '@/app/_lib/session'
import { HistoryTable } from '@/components/mailbox/history-table'
import { MailboxTabs } from '@/components/mailbox/mailbox-tabs'
import { LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { ListToolbar } from '@/components/ui/list-toolbar'
import { PageHeader } from '@/components/ui/page-header'
import { Pagination } from '@/components/ui/pagination'
import { listPickUpHistory } from '@/lib/mailbox/list-pick-up-history'
import { readHistoryFilter } from '../read-filter'

export const metadata: Metadata = { title: 'Pick-up history' }

export default async function PickUpHistoryPage({
  searchParams,
}: {
  searchParams: SearchParams
}): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  const query = await readQuery(searchParams)
  const filter = readHistoryFilter(query)
  const page = await listPickUpHistory(context, actor, { ...filter, after: query.after })
  const acts = [
    { value: 'downloaded', label: 'Downloaded' },
    { value: 'confirmed', label: 'Confirmed' },
    ...(actor.organizationKind === 'bank' ? [{ value: 'refused', label: 'Refused' }] : []),
  ]

  return (
    <>
      <PageHeader
        title="Mailbox"
        description="Who took or confirmed what, and when, in the portal or by API key."
      />
      <MailboxTabs current="/mailbox/history" />
      <ListToolbar
        search="Search by item or person"
        filters={[
          { name: 'act', label: 'Act', all: 'Any act', options: acts },
          { name: 'from', label: 'From' },
          { name: 'to', label: 'To' },
        ]}
        exportPath="/mailbox/history/export"
      />
      <Card flush>
        {page.data.length > 0 ? (
          <HistoryTable entries={page.data} />
        ) : Object.values(filter).some(Boolean) ? (
          <EmptyState
            icon={SearchX}
            title="No pick-up matches"
            actions={<LinkButton href="/mailbox/history">Show every pick-up</LinkButton>}
          >
            Try part of a name, or wider dates.
          </EmptyState>
        ) : (
          <EmptyState icon={History} title="Nothing has been picked up">
            Download or confirm an item, and it is recorded here.
          </EmptyState>
        )}
        <Pagination path="/mailbox/history" query={query} next={page.next} />
      </Card>
    </>
  )
}
