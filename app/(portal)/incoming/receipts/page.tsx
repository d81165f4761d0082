import { Landmark, SearchX } from 'lucide-react'
import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { readDay, readDays } from '@/app/_lib/read-days'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { requireActor } from '@/app/_lib/session'
import { ReceivablesTabs } from '@/components/receivables/receivables-tabs'
import { ReceiptDays } from '@/components/receipts/receipt-days'
import { LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { ListToolbar } from '@/components/ui/list-toolbar'
import { PageHeader } from '@/components/ui/page-header'
import { Pagination } from '@/components/ui/pagination'
import { toEastern } from '@/lib/core/dates'
import { listReceiptDays } from '@/lib/receipts/list-receipt-days'

export const metadata: Metadata = { title: 'Receipts' }

export default async function ReceiptsPage({
  searchParams,
}: {
  searchParams: SearchParams
}): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  const query = await readQuery(searchParams)
  const filter = { search: query.q, ...readDays(query) }
  const page = await listReceiptDays(context, actor, { ...filter, after: readDay(query.after) })

  return (
    <>
      <PageHeader
        title="Receipts"
        description="Money that the bank has sent you, by its date. Open a day to download it in any format."
      />
      <ReceivablesTabs current="/incoming/receipts" />
      <ListToolbar
        search="Find days by customer or reference"
        filters={[
          { name: 'from', label: 'From' },
          { name: 'to', label: 'To' },
        ]}
        exportPath="/incoming/receipts/export"
      />
      <Card flush>
        {page.data.length > 0 ? (
          <ReceiptDays days={page.data} today={toEastern(context.clock.now()).date} />
        ) : Object.values(filter).some(Boolean) ? (
          <EmptyState
            icon={SearchX}
            title="No day matches"
            actions={<LinkButton href="/incoming/receipts">Show every day</LinkButton>}
          >
            Try part of a customer's name, a whole reference, or wider dates.
          </EmptyState>
        ) : (
          <EmptyState icon={Landmark} title="No receipts yet">
            A payment shows here once the bank has confirmed the file that it is in.
          </EmptyState>
        )}
        <Pagination path="/incoming/receipts" query={query} next={page.next} />
      </Card>
    </>
  )
}
