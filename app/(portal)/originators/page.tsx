import { Building2 } from 'lucide-react'
import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { orNotFound } from '@/app/_lib/or-not-found'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { requireActor } from '@/app/_lib/session'
import { CustomersTable } from '@/components/originators/customers-table'
import { STANDING_WORDS } from '@/components/originators/standing-words'
import { Card } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { ListToolbar } from '@/components/ui/list-toolbar'
import { PageHeader } from '@/components/ui/page-header'
import { Pagination } from '@/components/ui/pagination'
import { statusOptions } from '@/components/ui/status-words'
import { listCustomers } from '@/lib/originators/list-customers'

export const metadata: Metadata = { title: 'Originators' }

export default async function OriginatorsPage({
  searchParams,
}: {
  searchParams: SearchParams
}): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  const query = await readQuery(searchParams)
  const { data, next } = await orNotFound(
    listCustomers(context, actor, { search: query.q, standing: query.status, after: query.after }),
  )

  return (
    <>
      <PageHeader
        title="Originators"
        description="The companies that bank with you. Only those that you accept can put entries in your ACH files."
      />
      <ListToolbar
        search="Search by name or company id"
        filters={[
          { name: 'status', label: 'Status', all: 'Any status', options: statusOptions(STANDING_WORDS) },
        ]}
        exportPath="/originators/export"
      />
      <Card flush>
        {data.length > 0 ? (
          <CustomersTable customers={data} />
        ) : query.q || query.status ? (
          <EmptyState icon={Building2} title="No company matches">
            Try fewer words, or clear the filter.
          </EmptyState>
        ) : (
          <EmptyState icon={Building2} title="No company banks with you here yet">
            A company appears once it adds an account at your routing number. The operator of this network can
            admit your customers.
          </EmptyState>
        )}
        <Pagination path="/originators" query={query} next={next} />
      </Card>
    </>
  )
}
