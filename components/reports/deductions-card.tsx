import { CircleCheck } from 'lucide-react'
import type { ReactNode } from 'react'
import { BarList } from '@/components/charts/bar-list'
import { ChartCard } from '@/components/charts/chart-card'
import { amountCells, FiguresTable } from '@/components/charts/figures-table'
import { Legend } from '@/components/charts/series'
import { EmptyState } from '@/components/ui/empty-state'
import { hrefWith } from '@/components/ui/href'
import { Money } from '@/components/ui/money'
import { sumCents } from '@/lib/core/money'
import { countOf } from '@/lib/core/text'
import type { Period } from '@/lib/reports/period'
import type { DeductionTotal } from '@/lib/reports/total-deductions'

const REASONS_DRAWN = 5

const SERIES = [
  { key: 'openCents', label: 'To decide', fill: 'bg-chart-amber' },
  { key: 'disputedCents', label: 'Disputed', fill: 'bg-chart-red' },
  { key: 'acceptedCents', label: 'Accepted', fill: 'hatched' },
  { key: 'repaidCents', label: 'Repaid', fill: 'bg-accent' },
] as const

export function DeductionsCard({
  reasons,
  period,
}: {
  reasons: DeductionTotal[]
  period: Period
}): ReactNode {
  return (
    <ChartCard
      title="Deductions by reason"
      description="What customers held back"
      list={{ href: '/deductions', label: 'Deductions' }}
      exportHref={hrefWith('/receivables/export/deductions', { ...period })}
      figures={
        reasons.length > 0 && (
          <FiguresTable
            label="Deductions by reason"
            headers={['Reason', 'Count', ...SERIES.map(({ label }) => label)]}
            rows={reasons.map((reason) => ({
              name: reason.label,
              cells: [
                reason.deductionCount.toLocaleString('en-US'),
                ...amountCells(SERIES.map(({ key }) => reason[key])),
              ],
            }))}
          />
        )
      }
    >
      {reasons.length > 0 ? (
        <>
          <Legend
            series={SERIES}
            figureOf={(key) => <Money cents={sumCents(reasons, (reason) => reason[key])} />}
          />
          <BarList
            series={SERIES}
            rows={reasons.slice(0, REASONS_DRAWN).map((reason) => ({ label: reason.label, values: reason }))}
          />
          {reasons.length > REASONS_DRAWN && (
            <p className="text-sm text-muted">
              The figures have {countOf(reasons.length - REASONS_DRAWN, 'smaller reason')} too.
            </p>
          )}
        </>
      ) : (
        <EmptyState icon={CircleCheck} title="Nothing was held back in this period">
          Short payments, unearned discounts and other deductions show here.
        </EmptyState>
      )}
    </ChartCard>
  )
}
