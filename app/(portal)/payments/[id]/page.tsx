import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { orNotFound } from '@/app/_lib/or-not-found'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { requireActor } from '@/app/_lib/session'
import { MoneySeen } from '@/components/bank-receipts/money-seen'
import { DisputeNotice } from '@/components/deductions/dispute-notice'
import { PaymentMatches } from '@/components/exceptions/payment-matches'
import { EntriesCard } from '@/components/payments/entries-card'
import { JourneyCard } from '@/components/payments/journey-card'
import { LinesTable } from '@/components/payments/lines-table'
import { PaymentActs } from '@/components/payments/payment-acts'
import { PaymentDetails } from '@/components/payments/payment-details'
import { PaymentNotices } from '@/components/payments/payment-notices'
import { PaymentTimeline } from '@/components/payments/payment-timeline'
import { UncollectedNotice } from '@/components/payments/uncollected-notice'
import { PaymentReturn } from '@/components/returns/payment-return'
import { PaymentReversal } from '@/components/reversals/payment-reversal'
import { Card } from '@/components/ui/card'
import { Money } from '@/components/ui/money'
import { PageHeader } from '@/components/ui/page-header'
import { Pagination } from '@/components/ui/pagination'
import { PaymentStatusBadge } from '@/components/ui/status-badge'
import { countOf } from '@/lib/core/text'
import { listPaymentMatches } from '@/lib/exceptions/list-lines'
import { can } from '@/lib/identity/actor'
import { describeEntries } from '@/lib/origination/describe-entries'
import { describePayment } from '@/lib/payments/describe-payment'
import { listPaymentLines } from '@/lib/payments/list-payment-lines'
import { approveAction, cancelAction, payAgainAction, releaseAction } from './actions'

const LINES_PER_PAGE = 100

export const metadata: Metadata = { title: 'Payment' }

interface PaymentPageProps {
  params: Promise<{ id: string }>
  searchParams: SearchParams
}

export default async function PaymentPage({ params, searchParams }: PaymentPageProps): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  const payment = await orNotFound(describePayment(context, actor, (await params).id))
  const { id, buyer, seller, lineCount, settlementId } = payment
  const { after } = await readQuery(searchParams)
  const [lines, matches, entries] = await Promise.all([
    listPaymentLines(context, actor, { id, after, limit: LINES_PER_PAGE }),
    listPaymentMatches(context, actor, { id, after, limit: LINES_PER_PAGE }),
    settlementId ? describeEntries(context, settlementId) : [],
  ])
  const actions = {
    approve: approveAction.bind(null, id),
    release: releaseAction.bind(null, id),
    cancel: cancelAction.bind(null, id),
    payAgain: payAgainAction.bind(null, id),
  }
  return (
    <>
      <PageHeader
        back={{ href: '/payments', label: 'Payments' }}
        title={<Money cents={payment.amountCents} className="text-3xl" />}
        badge={<PaymentStatusBadge status={payment.status} pendingReason={payment.pendingReason} />}
        description={`From ${buyer.name} to ${seller.name}`}
        actions={payment.acts.length > 0 && <PaymentActs payment={payment} actions={actions} />}
      />
      <UncollectedNotice context={context} payment={payment} />
      <MoneySeen context={context} actor={actor} payment={payment} />
      <PaymentReturn context={context} actor={actor} payment={payment} entries={entries} />
      <PaymentReversal context={context} actor={actor} payment={payment} />
      <DisputeNotice context={context} actor={actor} about={{ paymentId: id }} />
      <PaymentNotices payment={payment} organizationId={actor.organizationId} />
      <div className="grid grid-cols-1 items-start gap-6 xl:grid-cols-[minmax(0,1fr)_23rem]">
        <div className="flex flex-col gap-6">
          <JourneyCard payment={payment} />
          <Card flush id="lines" title="Remittance" description={lineCount > 0 && countOf(lineCount, 'line')}>
            {(lines.data.length > 0 || lineCount === 0) && (
              <LinesTable lines={lines.data} partial={lines.data.length < lineCount} />
            )}
            <Pagination path={`/payments/${id}`} query={{ after }} next={lines.next} anchor="lines" />
          </Card>
          <PaymentMatches lines={matches} />
        </div>
        <div className="flex flex-col gap-6">
          <Card title="Details">
            <PaymentDetails payment={payment} />
          </Card>
          <Card title="Timeline">
            <PaymentTimeline events={payment.events} />
          </Card>
          <EntriesCard entries={entries} linksToFile={payment.role === 'bank' && can(actor, 'pickUp')} />
        </div>
      </div>
    </>
  )
}
