import type { Metadata } from 'next'
import { Suspense, type ReactNode } from 'react'
import { requireActor, requireViewer } from '@/app/_lib/session'
import { becomePersonaAction } from '@/app/demo/actions'
import { BankHome } from '@/components/bank/bank-home'
import { DemoGuide } from '@/components/demo/demo-guide'
import { CompanyHome } from '@/components/home/company-home'
import { StartPaymentButtons } from '@/components/payments/start-payment-buttons'
import { Card } from '@/components/ui/card'
import { PageHeader } from '@/components/ui/page-header'
import { RowsSkeleton } from '@/components/ui/skeleton'
import { addBankingDays, isBankingDay } from '@/lib/core/banking-calendar'
import { formatDate, toEastern, type IsoDate } from '@/lib/core/dates'
import { isDemo } from '@/lib/runtime/config'

export const metadata: Metadata = { title: 'Home' }

function describeDay(today: IsoDate): string {
  if (isBankingDay(today)) return `Today, ${formatDate(today)}, is a banking day.`
  return `Banks are closed today. The next banking day is ${formatDate(addBankingDays(today, 1))}.`
}

export default async function HomePage(): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  const { user } = await requireViewer()
  const guide = isDemo() && <DemoGuide become={becomePersonaAction} email={user.email} />
  if (actor.organizationKind === 'bank') {
    return (
      <>
        {guide}
        <BankHome context={context} actor={actor} />
      </>
    )
  }
  return (
    <>
      {guide}
      <PageHeader
        title="Home"
        description={describeDay(toEastern(context.clock.now()).date)}
        actions={<StartPaymentButtons actor={actor} />}
      />
      <Suspense
        fallback={
          <Card flush>
            <RowsSkeleton />
          </Card>
        }
      >
        <CompanyHome context={context} actor={actor} />
      </Suspense>
    </>
  )
}
