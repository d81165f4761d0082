import { Scissors, SearchX } from 'lucide-react'
import type { Metadata } from 'next'
import { notFound } from 'next/navigation'
import type { ReactNode } from 'react'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { requireActor } from '@/app/_lib/session'
import { DeductionSelection } from '@/components/deductions/deduction-selection'
import { DEDUCTION_STATUS_WORDS } from '@/components/deductions/deduction-words'
import { DeductionsTable } from '@/components/deductions/deductions-table'
import { ReceivablesTabs } from '@/components/receivables/receivables-tabs'
import { LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { ListToolbar } from '@/components/ui/list-toolbar'
import { Money } from '@/components/ui/money'
import { PageHeader } from '@/components/ui/page-header'
import { Pagination } from '@/components/ui/pagination'
import { Stat, Stats } from '@/components/ui/stat'
import { statusOptions } from '@/components/ui/status-words'
import { countOf } from '@/lib/core/text'
import { availableActs } from '@/lib/deductions/available-acts'
import { DEDUCTION_NAMES } from '@/lib/deductions/deduction-view'
import { listDeductions, summarizeDeductions } from '@/lib/deductions/list-deductions'
import { can } from '@/lib/identity/actor'
import { acceptAction, disputeAction, undoAction } from './actions'
import { readDeductionFilter } from './read-filter'

export const metadata: Metadata = { title: 'Deductions' }

const TOTALLED = ['open', 'disputed', 'accepted'] as const
const KINDS = Object.entries(DEDUCTION_NAMES).map(([value, label]) => ({ value, label }))

export default async function DeductionsPage({
  searchParams,
}: {
  searchParams: SearchParams
}): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  if (actor.organizationKind !== 'company') notFound()
  const query = await readQuery(searchParams)
  const filter = readDeductionFilter(query)
  const [page, totals] = await Promise.all([
    listDeductions(context, actor, { ...filter, after: query.after }),
    Promise.all(
      TOTALLED.map(async (status) => ({ status, ...(await summarizeDeductions(context, actor, status)) })),
    ),
  ])
  const rows = page.data
    .map((deduction) => ({
      id: deduction.id,
      amountCents: deduction.standingCents,
      acts: availableActs(actor, deduction),
    }))
    .filter(({ acts }) => acts.length > 0)

  return (
    <>
      <PageHeader
        title="Deductions"
        description={
          can(actor, 'writeOff')
            ? 'What customers held back, to accept as a write-off or to dispute.'
            : 'What customers held back. A clerk can dispute it, and an approver or an admin can also accept it.'
        }
      />
      <ReceivablesTabs current="/deductions" />
      <Stats>
        {totals.map(({ status, count, amountCents }) => (
          <Stat
            key={status}
            label={DEDUCTION_STATUS_WORDS[status].label}
            href={`/deductions?status=${status}`}
            value={<Money cents={amountCents} />}
            hint={countOf(count, 'deduction')}
          />
        ))}
      </Stats>
      <ListToolbar
        search="Search by customer, invoice or reference"
        filters={[
          {
            name: 'status',
            label: 'Status',
            all: 'All but void',
            options: statusOptions(DEDUCTION_STATUS_WORDS),
          },
          { name: 'kind', label: 'Kind', all: 'Any kind', options: KINDS },
        ]}
        exportPath="/deductions/export"
      />
      <Card flush>
        {page.data.length > 0 ? (
          <DeductionSelection
            rows={rows}
            actions={{ accept: acceptAction, dispute: disputeAction, undo: undoAction }}
          >
            <DeductionsTable deductions={page.data} />
          </DeductionSelection>
        ) : Object.values(filter).some(Boolean) ? (
          <EmptyState
            icon={SearchX}
            title="No deduction matches"
            actions={<LinkButton href="/deductions">Show every deduction</LinkButton>}
          />
        ) : (
          <EmptyState icon={Scissors} title="No deductions">
            When a customer pays one of your invoices short, or takes a discount that it did not earn, the
            difference shows here with its reason.
          </EmptyState>
        )}
        <Pagination path="/deductions" query={query} next={page.next} />
      </Card>
    </>
  )
}
