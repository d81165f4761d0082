import type { Metadata } from 'next'
import { Suspense, type ReactNode } from 'react'
import { requireActor } from '@/app/_lib/session'
import { BankHome } from '@/components/bank/bank-home'
import { CompanyHome } from '@/components/home/company-home'
import { StartPaymentButtons } from '@/components/payments/start-payment-buttons'
import { Card } from '@/components/ui/card'
import { PageHeader } from '@/components/ui/page-header'
import { RowsSkeleton } from '@/components/ui/skeleton'
import { addBankingDays, isBankingDay } from '@/lib/core/banking-calendar'
import { formatDate, toEastern, type IsoDate } from '@/lib/core/dates'

export const metadata: Metadata = { title: 'Home' }

function describeDay(today: IsoDate): string {
  if (isBankingDay(today)) return `Today, ${formatDate(today)}, is a banking day.`
  return `Banks are closed today. The next banking day is ${formatDate(addBankingDays(today, 1))}.`
}

export default async function HomePage(): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  if (actor.organizationKind === 'bank') return <BankHome context={context} actor={actor} />
  return (
    <>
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
