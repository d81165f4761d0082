import { MailPlus, SearchX } from 'lucide-react'
import type { Metadata } from 'next'
import { notFound } from 'next/navigation'
import type { ReactNode } from 'react'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { requireActor } from '@/app/_lib/session'
import {
  INVITATION_STATUS_WORDS,
  PartnerInvitationsTable,
} from '@/components/partners/partner-invitations-table'
import { PartnersHeader } from '@/components/partners/partners-header'
import { LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { ListToolbar } from '@/components/ui/list-toolbar'
import { Pagination } from '@/components/ui/pagination'
import { statusOptions } from '@/components/ui/status-words'
import { can } from '@/lib/identity/actor'
import { listInvitations } from '@/lib/partners/invitations/list-invitations'
import { publicUrl } from '@/lib/runtime/config'

export const metadata: Metadata = { title: 'Invitations' }

const PATH = '/partners/invitations'

export default async function InvitationsPage({
  searchParams,
}: {
  searchParams: SearchParams
}): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  if (actor.organizationKind !== 'company') notFound()
  const query = await readQuery(searchParams)
  const page = await listInvitations(context, actor, {
    search: query.q,
    status: query.status,
    after: query.after,
  })

  return (
    <>
      <PartnersHeader path={PATH} canAgree={can(actor, 'agree')} />
      <ListToolbar
        search="Name, e-mail or code"
        filters={[
          {
            name: 'status',
            label: 'Status',
            all: 'Any status',
            options: statusOptions(INVITATION_STATUS_WORDS),
          },
        ]}
        exportPath={`${PATH}/export`}
      />
      <Card flush>
        {page.data.length > 0 ? (
          <PartnerInvitationsTable invitations={page.data} origin={publicUrl()} />
        ) : query.q || query.status ? (
          <EmptyState
            icon={SearchX}
            title="No invitation matches"
            actions={<LinkButton href={PATH}>Show every invitation</LinkButton>}
          />
        ) : (
          <EmptyState icon={MailPlus} title="No invitations yet">
            An admin can invite one partner by link, or hundreds from a CSV file.
          </EmptyState>
        )}
        <Pagination path={PATH} query={query} next={page.next} />
      </Card>
    </>
  )
}
