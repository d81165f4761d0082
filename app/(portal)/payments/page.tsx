import type { Metadata } from 'next'
import { Suspense, type ReactNode } from 'react'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { requireActor } from '@/app/_lib/session'
import { StartPaymentButtons } from '@/components/payments/start-payment-buttons'
import { Alert } from '@/components/ui/alert'
import { LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { hrefWith } from '@/components/ui/href'
import { ListToolbar, type ListFilter } from '@/components/ui/list-toolbar'
import { PageHeader } from '@/components/ui/page-header'
import { RowsSkeleton } from '@/components/ui/skeleton'
import { PAYMENT_STATUS_WORDS, statusOptions } from '@/components/ui/status-words'
import { Tabs, type Tab } from '@/components/ui/tabs'
import type { Page } from '@/db/paging'
import { LIMITS } from '@/lib/core/limits'
import { findSides } from '@/lib/partners/find-sides'
import { listPartners, type Partner } from '@/lib/partners/list-partners'
import type { PaymentFilter } from '@/lib/payments/payment-filter'
import { PaymentResults } from './payment-results'
import { readFilter } from './read-filter'

export const metadata: Metadata = { title: 'Payments' }

const VIEWS: ({ label: string } & Pick<PaymentFilter, 'direction' | 'needs'>)[] = [
  { label: 'All' },
  { label: 'Needs you', needs: 'me' },
  { label: 'Outgoing', direction: 'outgoing' },
  { label: 'Incoming', direction: 'incoming' },
]

export default async function PaymentsPage({
  searchParams,
}: {
  searchParams: SearchParams
}): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  const query = await readQuery(searchParams)
  const filter = readFilter(query)
  const [sides, partners] = await Promise.all([
    findSides(context, actor),
    listPartners(context, actor, { limit: LIMITS.pageSize }),
  ])
  return (
    <>
      <PageHeader title="Payments" actions={<StartPaymentButtons actor={actor} />} />
      <div className="flex flex-col gap-4">
        <Tabs label="Views" tabs={tabsFor(filter, sides.length > 1)} />
        <ListToolbar
          search="Reference, invoice or partner"
          filters={filtersFor(partners)}
          exportPath="/payments/export"
        />
        {filter.upload && (
          <Alert
            tone="neutral"
            actions={
              <LinkButton size="sm" href={hrefWith('/payments', { ...filter, upload: undefined })}>
                Show all
              </LinkButton>
            }
          >
            These are the payments of one upload.
          </Alert>
        )}
        <Card flush>
          <Suspense fallback={<RowsSkeleton />}>
            <PaymentResults filter={filter} after={query.after} />
          </Suspense>
        </Card>
      </div>
    </>
  )
}

function tabsFor(filter: PaymentFilter, buysAndSells: boolean): Tab[] {
  // For a company with only one side, a link that names the direction shows the same as "All".
  const shown = buysAndSells ? filter.direction : undefined
  return VIEWS.filter(({ direction }) => buysAndSells || !direction).map(({ label, direction, needs }) => ({
    label,
    href: hrefWith('/payments', { ...filter, direction, needs }),
    current: filter.needs === needs && shown === direction,
  }))
}

function filtersFor(partners: Page<Partner>): ListFilter[] {
  const names = new Map(partners.data.map(({ partyId, name }) => [partyId, name]))
  const options = Array.from(names, ([value, label]) => ({ value, label }))
  // With more partners than one page holds, search finds one by name.
  const offersPartners = options.length > 1 && !partners.next
  return [
    { name: 'status', label: 'Status', all: 'Any status', options: statusOptions(PAYMENT_STATUS_WORDS) },
    ...(offersPartners ? [{ name: 'counterparty', label: 'Partner', all: 'Any partner', options }] : []),
    { name: 'from', label: 'From' },
    { name: 'to', label: 'To' },
  ]
}
