import { Handshake, SearchX } from 'lucide-react'
import type { Metadata } from 'next'
import { notFound } from 'next/navigation'
import type { ReactNode } from 'react'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { requireActor } from '@/app/_lib/session'
import { AGREEMENT_STATUS_WORDS, PartnersTable } from '@/components/partners/partners-table'
import { LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { ListToolbar } from '@/components/ui/list-toolbar'
import { PageHeader } from '@/components/ui/page-header'
import { Pagination } from '@/components/ui/pagination'
import { statusOptions } from '@/components/ui/status-words'
import { can } from '@/lib/identity/actor'
import { listPartners } from '@/lib/partners/list-partners'
import { readFilter } from './read-filter'

export const metadata: Metadata = { title: 'Partners' }

const SIDE_OPTIONS = [
  { value: 'buyer', label: 'Vendors' },
  { value: 'seller', label: 'Customers' },
]

export default async function PartnersPage({
  searchParams,
}: {
  searchParams: SearchParams
}): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  if (actor.organizationKind !== 'company') notFound()
  const query = await readQuery(searchParams)
  const filter = readFilter(query)
  const page = await listPartners(context, actor, { ...filter, after: query.after })

  return (
    <>
      <PageHeader
        title="Partners"
        description="Your agreements with vendors and customers. A payment always uses the accounts agreed here."
      />
      <ListToolbar
        search="Name or code"
        filters={[
          { name: 'side', label: 'Kind', all: 'Any partner', options: SIDE_OPTIONS },
          {
            name: 'status',
            label: 'Status',
            all: 'Any status',
            options: statusOptions(AGREEMENT_STATUS_WORDS),
          },
        ]}
        exportPath="/partners/export"
      />
      <Card flush>
        {page.data.length > 0 ? (
          <PartnersTable partners={page.data} canSubmit={can(actor, 'submit')} />
        ) : Object.values(filter).some(Boolean) ? (
          <EmptyState
            icon={SearchX}
            title="No partner matches"
            actions={<LinkButton href="/partners">Show every partner</LinkButton>}
          />
        ) : (
          <EmptyState icon={Handshake} title="No agreements yet">
            Once you and a partner have signed one, ask this network’s operator to add it.
          </EmptyState>
        )}
        <Pagination path="/partners" query={query} next={page.next} />
      </Card>
    </>
  )
}
