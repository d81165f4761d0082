import { ArrowLeftRight, CalendarCheck } from 'lucide-react'
import type { ReactNode } from 'react'
import { IncomingCard } from '@/components/incoming/incoming-card'
import { DueInvoices } from '@/components/payables/due-invoices'
import { PaymentsTable } from '@/components/payments/payments-table'
import { StoppableDebits } from '@/components/payments/stoppable-debits'
import { YourCustomersCard } from '@/components/representatives/your-customers-card'
import { LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { Money } from '@/components/ui/money'
import { Stat, Stats } from '@/components/ui/stat'
import type { Context } from '@/lib/context'
import { countOf } from '@/lib/core/text'
import { loadCompanyHome, type CompanyHome as Home } from '@/lib/home/load-company-home'
import { loadNextSteps } from '@/lib/home/load-next-steps'
import { can, type Actor } from '@/lib/identity/actor'
import { NeedsYou } from './needs-you'
import { NewRemittanceCard } from './new-remittance-card'
import { NextSteps } from './next-steps'

const PAIR = 'grid grid-cols-1 items-start gap-6 xl:grid-cols-2'

export async function CompanyHome({
  context,
  actor,
}: {
  context: Context
  actor: Actor
}): Promise<ReactNode> {
  const [home, progress] = await Promise.all([loadCompanyHome(context, actor), loadNextSteps(context, actor)])
  const nextSteps = progress && <NextSteps progress={progress} canManage={can(actor, 'manage')} />
  if (home.sides.length === 0) return nextSteps
  return (
    <>
      {nextSteps}
      <Figures home={home} />
      {home.sides.includes('seller') && <YourCustomersCard context={context} actor={actor} />}
      <NeedsYou
        proposals={home.proposals}
        returned={home.returned}
        waiting={home.waiting}
        uploads={home.uploads}
        documents={home.documents}
        receivables={home.receivables}
        disputes={home.disputes}
        canApprove={can(actor, 'approve')}
      />
      <StoppableDebits context={context} actor={actor} />
      {home.sides.includes('buyer') && <DueInvoices context={context} actor={actor} />}
      {home.sides.includes('seller') && (
        <div className={PAIR}>
          <IncomingCard summary={home.incoming} />
          <NewRemittanceCard items={home.newRemittance} />
        </div>
      )}
      {home.sides.includes('buyer') && (
        <div className={PAIR}>
          <Card
            flush
            title="Due to go out"
            description="Soonest first"
            actions={
              <LinkButton size="sm" href="/payments?direction=outgoing">
                All outgoing
              </LinkButton>
            }
          >
            {home.outgoing.paymentCount > 0 ? (
              <PaymentsTable compact label="Due to go out" payments={home.outgoing.soonest} />
            ) : (
              <EmptyState icon={CalendarCheck} title="Nothing is due">
                Payments show here from when they are scheduled until they settle.
              </EmptyState>
            )}
          </Card>
          <Card
            flush
            title="Latest payments"
            description="Newest first"
            actions={
              <LinkButton size="sm" href="/payments">
                All payments
              </LinkButton>
            }
          >
            {home.latest.length > 0 ? (
              <PaymentsTable compact label="Latest payments" payments={home.latest} />
            ) : (
              <EmptyState icon={ArrowLeftRight} title="No payments yet">
                Upload a file from your accounting system, or key a new payment.
              </EmptyState>
            )}
          </Card>
        </div>
      )}
    </>
  )
}

function Figures({ home: { waiting, outgoing, incoming, sides, newItemCount } }: { home: Home }): ReactNode {
  return (
    <Stats>
      <Stat
        label="Waiting for you"
        href="/payments?needs=me"
        value={<Money cents={waiting.amountCents} />}
        hint={countOf(waiting.paymentCount, 'payment')}
      />
      {sides.includes('buyer') && (
        <Stat
          label="Going out"
          href="/payments?direction=outgoing"
          value={<Money cents={outgoing.amountCents} />}
          hint={countOf(outgoing.paymentCount, 'payment')}
        />
      )}
      {sides.includes('seller') && (
        <Stat
          label="Coming in"
          href="/incoming"
          value={<Money cents={incoming.total.expectedCents} />}
          hint="Scheduled or on its way"
        />
      )}
      <Stat
        label="New in the mailbox"
        href="/mailbox?status=new"
        value={newItemCount.toLocaleString('en-US')}
        hint="Not picked up yet"
      />
    </Stats>
  )
}
