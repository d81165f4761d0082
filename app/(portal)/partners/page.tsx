import { Handshake, SearchX } from 'lucide-react'
import type { Metadata } from 'next'
import { notFound } from 'next/navigation'
import type { ReactNode } from 'react'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { requireActor } from '@/app/_lib/session'
import { PartnersHeader } from '@/components/partners/partners-header'
import { AGREEMENT_STATUS_WORDS, PartnersTable } from '@/components/partners/partners-table'
import { ProposalsCard } from '@/components/partners/proposals-card'
import { LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { ListToolbar } from '@/components/ui/list-toolbar'
import { Pagination } from '@/components/ui/pagination'
import { statusOptions } from '@/components/ui/status-words'
import { can } from '@/lib/identity/actor'
import { listPartners } from '@/lib/partners/list-partners'
import { listProposals } from '@/lib/partners/list-proposals'
import { readFilter } from './read-filter'

export const metadata: Metadata = { title: 'Partners' }

const SIDE_OPTIONS = [
  { value: 'buyer', label: 'Suppliers' },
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
      <PartnersHeader path="/partners" canAgree={can(actor, 'agree')} />
      <ProposalsCard proposals={await listProposals(context, actor)} />
      <ListToolbar
        search="Name or code"
        filters={[
          { name: 'side', label: 'Kind', all: 'Any partner', options: SIDE_OPTIONS },
          {
            name: 'status',
            label: 'Status',
            all: 'Any status',
            options: statusOptions(AGREEMENT_STATUS_WORDS).filter(({ value }) => value !== 'proposed'),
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
            An admin invites a customer or a supplier, and it shows here once they accept.
          </EmptyState>
        )}
        <Pagination path="/partners" query={query} next={page.next} />
      </Card>
    </>
  )
}
