import { FileText, Users } from 'lucide-react'
import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { readDays } from '@/app/_lib/read-days'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { requireActor } from '@/app/_lib/session'
import { ReceivablesTabs } from '@/components/receivables/receivables-tabs'
import { AgeingCard } from '@/components/reports/ageing-card'
import { CashCard } from '@/components/reports/cash-card'
import { DeductionsCard } from '@/components/reports/deductions-card'
import { openInvoicesHref, OVERDUE_INVOICES_HREF } from '@/components/reports/list-links'
import { MatchRateCard } from '@/components/reports/match-rate-card'
import { PeriodPicker } from '@/components/reports/period-picker'
import { LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { Money } from '@/components/ui/money'
import { PageHeader } from '@/components/ui/page-header'
import { Stat, Stats } from '@/components/ui/stat'
import type { Context } from '@/lib/context'
import { toEastern } from '@/lib/core/dates'
import { sumCents } from '@/lib/core/money'
import { countOf } from '@/lib/core/text'
import { can, type Actor } from '@/lib/identity/actor'
import { forecastCash } from '@/lib/reports/forecast-cash'
import { hasInvoices } from '@/lib/reports/has-invoices'
import { measureAgeing } from '@/lib/reports/measure-ageing'
import { measureMatchRate } from '@/lib/reports/measure-match-rate'
import { choosePeriod, type Period } from '@/lib/reports/period'
import { totalDeductions } from '@/lib/reports/total-deductions'

export const metadata: Metadata = { title: 'Receivables' }

export default async function ReceivablesPage({
  searchParams,
}: {
  searchParams: SearchParams
}): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  const days = readDays(await readQuery(searchParams))
  const isStarted = await hasInvoices(context, actor)
  return (
    <>
      <PageHeader
        title="Receivables"
        description="What customers owe you, when it will come, and how much of it applies itself."
        actions={
          isStarted && (
            <LinkButton href="/receivables/paid-and-not-paid">
              <Users aria-hidden />
              Paid and not paid
            </LinkButton>
          )
        }
      />
      <ReceivablesTabs current="/receivables" />
      {isStarted ? (
        <Overview context={context} actor={actor} days={days} />
      ) : (
        <FirstSteps context={context} actor={actor} />
      )}
    </>
  )
}

interface SectionProps {
  context: Context
  actor: Actor
}

async function Overview({
  context,
  actor,
  days,
}: SectionProps & { days: Partial<Period> }): Promise<ReactNode> {
  const today = toEastern(context.clock.now()).date
  const period = choosePeriod(days, today)
  const [forecast, ageing, rate, reasons] = await Promise.all([
    forecastCash(context, actor),
    measureAgeing(context, actor),
    measureMatchRate(context, actor, period),
    totalDeductions(context, actor, period),
  ])
  const { openCents, notDueCents, invoiceCount } = ageing.total
  return (
    <>
      <Stats>
        <Stat
          label="Open"
          href={openInvoicesHref()}
          value={<Money cents={openCents} />}
          hint={countOf(invoiceCount, 'invoice')}
        />
        <Stat
          label="Overdue"
          href={OVERDUE_INVOICES_HREF}
          value={<Money cents={openCents - notDueCents} />}
          hint="Of what is open"
        />
        <Stat
          label="Expected"
          href="/incoming"
          value={<Money cents={sumCents([...forecast.days, forecast.later], (day) => day.expectedCents)} />}
          hint="Payments scheduled or with the bank"
        />
      </Stats>
      <CashCard forecast={forecast} />
      <AgeingCard ageing={ageing} />
      <div className="mt-2 flex flex-wrap items-center justify-between gap-3">
        <h2 className="text-xl font-semibold tracking-tight">Cash application</h2>
        <PeriodPicker path="/receivables" period={period} today={today} />
      </div>
      <div className="-mt-2 grid grid-cols-1 gap-6 xl:grid-cols-2">
        <MatchRateCard rate={rate} period={period} />
        <DeductionsCard reasons={reasons} period={period} />
      </div>
    </>
  )
}

async function FirstSteps({ context, actor }: SectionProps): Promise<ReactNode> {
  const canLoad = can(actor, 'submit')
  return (
    <>
      <Card flush>
        <EmptyState
          icon={FileText}
          title="Load your invoices, and cash applies itself"
          actions={
            canLoad && (
              <LinkButton variant="primary" href="/invoices/upload">
                Load invoices
              </LinkButton>
            )
          }
        >
          {canLoad ? 'Upload' : 'An admin or a clerk can upload'} your open invoices as a spreadsheet or an
          X12 810. Payments are then matched to them, and ageing, match rate and deductions show here.
        </EmptyState>
      </Card>
      <CashCard forecast={await forecastCash(context, actor)} />
    </>
  )
}
