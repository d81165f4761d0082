import { Download, SearchX, Users } from 'lucide-react'
import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { orNotFound } from '@/app/_lib/or-not-found'
import { readDays } from '@/app/_lib/read-days'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { requireActor } from '@/app/_lib/session'
import { PeriodPicker } from '@/components/reports/period-picker'
import { CustomerReport } from '@/components/representatives/customer-report'
import { MemberPicker } from '@/components/representatives/member-picker'
import { StandingsChart } from '@/components/representatives/standings-chart'
import { DownloadButton, LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { hrefWith } from '@/components/ui/href'
import { PageHeader } from '@/components/ui/page-header'
import { Pagination } from '@/components/ui/pagination'
import { PrintButton } from '@/components/ui/print-button'
import { groupBy } from '@/lib/core/collections'
import { formatDate } from '@/lib/core/dates'
import { LIMITS } from '@/lib/core/limits'
import { countOf } from '@/lib/core/text'
import { can } from '@/lib/identity/actor'
import { listMembers } from '@/lib/identity/list-members'
import { listReportedInvoices, reportPaidAndNotPaid } from '@/lib/representatives/report-paid-and-not-paid'

export const metadata: Metadata = { title: 'Paid and not paid' }

const PATH = '/receivables/paid-and-not-paid'

export default async function PaidAndNotPaidPage({
  searchParams,
}: {
  searchParams: SearchParams
}): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  const query = await readQuery(searchParams)
  const request = { memberId: query.member, ...readDays(query) }
  const { member, period, today, total, customers } = await orNotFound(
    reportPaidAndNotPaid(context, actor, request),
  )
  const [page, members] = await Promise.all([
    listReportedInvoices(context, actor, { ...request, after: query.after, limit: LIMITS.pageSize }),
    can(actor, 'manage') ? listMembers(context, actor) : undefined,
  ])
  const invoicesOf = groupBy(page.data, (invoice) => invoice.customerId)
  const keep = { member: query.member }
  const isOwn = member.id === actor.id
  const chooseCustomers = (isOwn || members) && (
    <LinkButton
      href={hrefWith(`${PATH}/customers`, keep)}
      variant={customers.length === 0 ? 'primary' : 'secondary'}
    >
      Choose customers
    </LinkButton>
  )

  return (
    <>
      <PageHeader
        back={{ href: '/receivables', label: 'Receivables' }}
        title="Paid and not paid"
        description={`The customers that ${member.name} follows, as they stand on ${formatDate(today)}.`}
        actions={
          customers.length > 0 && (
            <>
              {chooseCustomers}
              <PrintButton />
              <DownloadButton href={hrefWith(`${PATH}/export`, { ...keep, ...period })}>
                <Download aria-hidden />
                Export
              </DownloadButton>
            </>
          )
        }
      />
      <div className="flex flex-wrap items-center justify-between gap-2 empty:hidden print:hidden">
        {customers.length > 0 && <PeriodPicker path={PATH} period={period} today={today} keep={keep} />}
        {members && (
          <MemberPicker
            key={member.id}
            members={members.map(({ id, name }) => ({ id, name }))}
            currentId={member.id}
          />
        )}
      </div>
      {customers.length === 0 ? (
        <Card flush>
          <EmptyState
            icon={Users}
            title={`${isOwn ? 'You follow' : `${member.name} follows`} no customer yet`}
            actions={chooseCustomers}
          >
            This report shows what the chosen customers have paid, what is on its way and what is late.
          </EmptyState>
        </Card>
      ) : (
        <Card
          title={`${formatDate(period.from)} to ${formatDate(period.to)}`}
          description={`Invoices of ${countOf(customers.length, 'customer')} dated or paid in these days, and older ones that are still open`}
        >
          {page.data.length > 0 ? (
            <StandingsChart parts={total} />
          ) : (
            <EmptyState icon={SearchX} title="No invoices">
              Choose a longer period, or other customers.
            </EmptyState>
          )}
        </Card>
      )}
      {customers
        .filter(({ id }) => invoicesOf.has(id))
        .map((customer) => (
          <CustomerReport
            key={customer.id}
            customer={customer}
            invoices={invoicesOf.get(customer.id)!}
            today={today}
          />
        ))}
      {(page.next || query.after) && (
        <Card flush>
          <p className="px-4 py-3 text-sm text-muted sm:px-5">
            This page lists part of the invoices. The totals and the export cover them all.
          </p>
          <Pagination path={PATH} query={query} next={page.next} />
        </Card>
      )}
    </>
  )
}
