import { GitCompareArrows } from 'lucide-react'
import type { ReactNode } from 'react'
import { ChartCard } from '@/components/charts/chart-card'
import { FiguresTable } from '@/components/charts/figures-table'
import { Legend, StackedBar, totalOf, type Series } from '@/components/charts/series'
import { EmptyState } from '@/components/ui/empty-state'
import { hrefWith } from '@/components/ui/href'
import { countOf } from '@/lib/core/text'
import { percentAutomatic, type MatchCounts, type MatchRate } from '@/lib/reports/measure-match-rate'
import type { Period } from '@/lib/reports/period'

const SERIES: Series<keyof MatchCounts>[] = [
  { key: 'automatic', label: 'Automatic', fill: 'bg-accent' },
  { key: 'resolved', label: 'By a person', fill: 'hatched' },
  { key: 'waiting', label: 'Still an exception', fill: 'bg-chart-amber' },
]

const figure = (count: number): string => count.toLocaleString('en-US')

export function MatchRateCard({ rate, period }: { rate: MatchRate; period: Period }): ReactNode {
  const measures = [
    { name: 'By payment', noun: 'payment', counts: rate.payments },
    { name: 'By line', noun: 'line', counts: rate.lines },
  ]
  const hasLines = totalOf(SERIES, rate.lines) > 0
  return (
    <ChartCard
      title="Match rate"
      description="What found its invoice with nobody’s help"
      list={{ href: '/exceptions', label: 'Exceptions' }}
      exportHref={hrefWith('/receivables/export/match-rate', { ...period })}
      figures={
        hasLines && (
          <FiguresTable
            label="Match rate"
            headers={['Outcome', 'Payments', 'Lines']}
            rows={[
              ...SERIES.map(({ key, label }) => ({
                name: label,
                cells: measures.map(({ counts }) => figure(counts[key])),
              })),
              {
                name: 'All',
                cells: measures.map(({ counts }) => figure(totalOf(SERIES, counts))),
                isTotal: true,
              },
            ]}
          />
        )
      }
    >
      {hasLines ? (
        <>
          {measures.map(({ name, noun, counts }) => (
            <div key={name} className="flex flex-col gap-2">
              <p className="flex items-baseline gap-2">
                <span className="font-medium">{name}</span>
                <span className="text-sm text-muted">{countOf(totalOf(SERIES, counts), noun)}</span>
                <span className="ml-auto text-2xl font-semibold tracking-tight tabular-nums">
                  {percentAutomatic(counts)}%
                </span>
              </p>
              <StackedBar series={SERIES} values={counts} />
              <Legend series={SERIES} figureOf={(key) => figure(counts[key])} />
            </div>
          ))}
          <p className="mt-auto text-sm text-muted">
            A payment is automatic only if all its lines are. A line that names no invoice counts as a miss.
          </p>
        </>
      ) : (
        <EmptyState icon={GitCompareArrows} title="Nothing to match in this period">
          Choose a longer one, or wait for a customer to pay an invoice.
        </EmptyState>
      )}
    </ChartCard>
  )
}
