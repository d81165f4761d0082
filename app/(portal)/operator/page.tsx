import { Building2 } from 'lucide-react'
import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { requireOperator } from '@/app/_lib/session'
import { TroubledBanks } from '@/components/bank/troubled-banks'
import { AdmitDialog } from '@/components/operator/admit-dialog'
import { Card } from '@/components/ui/card'
import { Day } from '@/components/ui/date'
import { EmptyState } from '@/components/ui/empty-state'
import { ListToolbar } from '@/components/ui/list-toolbar'
import { PageHeader } from '@/components/ui/page-header'
import { Pagination } from '@/components/ui/pagination'
import { RowLink, Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import { toEastern } from '@/lib/core/dates'
import { listOrganizations, type OrganizationSummary } from '@/lib/partners/list-organizations'
import { admitAction } from './organizations/actions'

export const metadata: Metadata = { title: 'Organizations' }

const KINDS = [
  { value: 'company', label: 'Companies' },
  { value: 'bank', label: 'Banks' },
]

export default async function OperatorPage({
  searchParams,
}: {
  searchParams: SearchParams
}): Promise<ReactNode> {
  const { context, operator } = await requireOperator()
  const query = await readQuery(searchParams)
  const { data, next } = await listOrganizations(context, operator, {
    search: query.q,
    kind: query.kind,
    after: query.after,
  })

  return (
    <>
      <PageHeader
        title="Organizations"
        description="The companies and banks on your network. Their payments, files and accounts are never shown to you."
        actions={<AdmitDialog action={admitAction} />}
      />
      <TroubledBanks context={context} operator={operator} />
      <ListToolbar
        search="Search by name, EDI id or routing number"
        filters={[{ name: 'kind', label: 'Kind', all: 'Any kind', options: KINDS }]}
        exportPath="/operator/export"
      />
      <Card flush>
        {data.length > 0 ? (
          <OrganizationsTable organizations={data} />
        ) : query.q || query.kind ? (
          <EmptyState icon={Building2} title="No organization matches">
            Try fewer words, or clear the filter.
          </EmptyState>
        ) : (
          <EmptyState icon={Building2} title="Nobody is on the network yet">
            Admit a bank, and then a company that banks there. The company invites its own partners. To load
            many at once, run{' '}
            <code className="font-mono text-sm whitespace-nowrap">remitbox provision FILE</code>.
          </EmptyState>
        )}
        <Pagination path="/operator" query={query} next={next} />
      </Card>
    </>
  )
}

function OrganizationsTable({ organizations }: { organizations: OrganizationSummary[] }): ReactNode {
  return (
    <Table label="Organizations">
      <TableHead>
        <Th>Name</Th>
        <Th from="sm">EDI id</Th>
        <Th numeric>Members</Th>
        <Th numeric from="md">
          Active agreements
        </Th>
        <Th numeric from="lg">
          Joined
        </Th>
      </TableHead>
      <tbody>
        {organizations.map(
          ({ id, name, kind, ediId, routingNumber, members, activeAgreements, invitedBy, createdAt }) => (
            <Tr key={id}>
              <Td>
                <RowLink href={`/operator/organizations/${id}`}>{name}</RowLink>
                <Subline>
                  {kind === 'bank' ? `Bank, routing number ${routingNumber}` : 'Company'}
                  {invitedBy && `, invited by ${invitedBy}`}
                </Subline>
              </Td>
              <Td from="sm" className="font-mono text-sm">
                {ediId}
              </Td>
              <Td numeric>{members > 0 ? members.toLocaleString('en-US') : 'None yet'}</Td>
              <Td numeric from="md">
                {kind === 'company' && activeAgreements.toLocaleString('en-US')}
              </Td>
              <Td numeric from="lg">
                <Day date={toEastern(createdAt).date} />
              </Td>
            </Tr>
          ),
        )}
      </tbody>
    </Table>
  )
}
