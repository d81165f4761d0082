import { Users } from 'lucide-react'
import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { orNotFound } from '@/app/_lib/or-not-found'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { requireActor } from '@/app/_lib/session'
import { ActionForm } from '@/components/ui/action-form'
import { Badge } from '@/components/ui/badge'
import { Card } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { hrefWith } from '@/components/ui/href'
import { ListToolbar } from '@/components/ui/list-toolbar'
import { PageHeader } from '@/components/ui/page-header'
import { Pagination } from '@/components/ui/pagination'
import { SubmitButton } from '@/components/ui/submit-button'
import { Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import { can } from '@/lib/identity/actor'
import { findRepresentative } from '@/lib/representatives/find-representative'
import { listCustomersToFollow } from '@/lib/representatives/list-customers-to-follow'
import { followCustomerAction } from './actions'

export const metadata: Metadata = { title: 'Choose customers' }

export default async function ChooseCustomersPage({
  searchParams,
}: {
  searchParams: SearchParams
}): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  const query = await readQuery(searchParams)
  const member = await orNotFound(
    findRepresentative(context, actor, can(actor, 'manage') ? query.member : undefined),
  )
  const page = await listCustomersToFollow(context, actor, {
    memberId: member.id,
    search: query.q,
    after: query.after,
  })

  return (
    <>
      <PageHeader
        back={{
          href: hrefWith('/receivables/paid-and-not-paid', { member: query.member }),
          label: 'Paid and not paid',
        }}
        title={member.id === actor.id ? 'Your customers' : `Customers of ${member.name}`}
        description="Following a customer puts it in the report and on the home page. It does not change what anyone can see or do."
      />
      <ListToolbar search="Search by name or code" />
      <Card flush>
        {page.data.length === 0 ? (
          <EmptyState icon={Users} title={query.q ? 'No customer matches' : 'No customers yet'}>
            {query.q
              ? 'Try part of the name.'
              : 'A customer shows here once it has accepted an agreement with you.'}
          </EmptyState>
        ) : (
          <Table label="Customers">
            <TableHead>
              <Th>Customer</Th>
              <Th numeric>
                <span className="sr-only">Follow</span>
              </Th>
            </TableHead>
            <tbody>
              {page.data.map(({ id, name, code, isFollowed }) => (
                <Tr key={id}>
                  <Td className="w-full wrap-anywhere">
                    <span className="flex flex-wrap items-center gap-x-2 font-medium">
                      {name}
                      {isFollowed && <Badge tone="info">Followed</Badge>}
                    </span>
                    <Subline>{code}</Subline>
                  </Td>
                  <Td numeric>
                    <ActionForm
                      action={followCustomerAction.bind(null, {
                        memberId: member.id,
                        customerId: id,
                        follows: !isFollowed,
                      })}
                    >
                      <SubmitButton size="sm" variant="secondary" className="w-24">
                        {isFollowed ? 'Unfollow' : 'Follow'}
                        <span className="sr-only"> {name}</span>
                      </SubmitButton>
                    </ActionForm>
                  </Td>
                </Tr>
              ))}
            </tbody>
          </Table>
        )}
        <Pagination path="/receivables/paid-and-not-paid/customers" query={query} next={page.next} />
      </Card>
    </>
  )
}
