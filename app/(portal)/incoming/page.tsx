import { CalendarClock, SearchX } from 'lucide-react'
import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { requireActor } from '@/app/_lib/session'
import { IncomingCustomers } from '@/components/incoming/incoming-customers'
import { IncomingDays } from '@/components/incoming/incoming-days'
import { IncomingPayments } from '@/components/incoming/incoming-payments'
import { ReceivablesTabs } from '@/components/receivables/receivables-tabs'
import { LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { ListToolbar } from '@/components/ui/list-toolbar'
import { Money } from '@/components/ui/money'
import { PageHeader } from '@/components/ui/page-header'
import { Pagination } from '@/components/ui/pagination'
import { Stat, Stats } from '@/components/ui/stat'
import { daysBetween } from '@/lib/core/dates'
import { sumCents } from '@/lib/core/money'
import { listIncoming } from '@/lib/payments/list-incoming'
import { summarizeIncoming } from '@/lib/payments/summarize-incoming'

export const metadata: Metadata = { title: 'Incoming' }

export default async function IncomingPage({
  searchParams,
}: {
  searchParams: SearchParams
}): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  const query = await readQuery(searchParams)
  const [{ today, total, days, customers, hasMoreCustomers }, page] = await Promise.all([
    summarizeIncoming(context, actor, { search: query.q }),
    listIncoming(context, actor, { search: query.q, after: query.after }),
  ])
  const soon = days.filter(({ date }) => daysBetween(today, date) <= 7)

  return (
    <>
      <PageHeader
        title="Incoming"
        description="What your customers are paying you, and when. Once a payment has settled, find it under Receipts."
      />
      <ReceivablesTabs current="/incoming" />
      <ListToolbar search="Search by customer" exportPath="/incoming/export" />
      {days.length === 0 ? (
        <NothingIncoming isSearch={Boolean(query.q)} />
      ) : (
        <>
          <Stats>
            <Stat
              label="Expected"
              value={<Money cents={total.expectedCents} />}
              hint="Scheduled or with the bank"
            />
            <Stat
              label="Within 7 days"
              value={<Money cents={sumCents(soon, (day) => day.expectedCents)} />}
              hint="Of what is expected"
            />
            <Stat
              label="Waiting"
              value={<Money cents={total.waitingCents} />}
              hint="Needs approval, review or release first"
            />
          </Stats>
          <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-2">
            <Card flush title="By day">
              <IncomingDays days={days} today={today} />
            </Card>
            <Card
              flush
              title="By customer"
              description={hasMoreCustomers && `The ${customers.length} largest. Search to find another.`}
            >
              <IncomingCustomers customers={customers} />
            </Card>
          </div>
          <Card flush title="Payments">
            <IncomingPayments payments={page.data} />
            <Pagination path="/incoming" query={query} next={page.next} />
          </Card>
        </>
      )}
    </>
  )
}

function NothingIncoming({ isSearch }: { isSearch: boolean }): ReactNode {
  return (
    <Card flush>
      {isSearch ? (
        <EmptyState
          icon={SearchX}
          title="Nothing is on its way from that customer"
          actions={<LinkButton href="/incoming">Show every customer</LinkButton>}
        >
          Check the spelling, or try part of the name.
        </EmptyState>
      ) : (
        <EmptyState icon={CalendarClock} title="Nothing is on its way">
          A payment shows here as soon as a customer submits it, or you key one for them.
        </EmptyState>
      )}
    </Card>
  )
}
