import { CalendarClock } from 'lucide-react'
import type { ReactNode } from 'react'
import { ChartCard } from '@/components/charts/chart-card'
import { DayColumns } from '@/components/charts/day-columns'
import { amountCells, FiguresTable } from '@/components/charts/figures-table'
import { Legend, totalOf, type Series } from '@/components/charts/series'
import { Day } from '@/components/ui/date'
import { EmptyState } from '@/components/ui/empty-state'
import { Money } from '@/components/ui/money'
import { formatDate } from '@/lib/core/dates'
import { formatCents, sumCents } from '@/lib/core/money'
import { FORECAST_DAYS, type Cash, type CashForecast } from '@/lib/reports/forecast-cash'

const SERIES: Series<keyof Cash>[] = [
  { key: 'expectedCents', label: 'Payments expected', fill: 'bg-accent' },
  { key: 'waitingCents', label: 'Payments waiting', fill: 'bg-chart-amber' },
  { key: 'dueCents', label: 'Invoices falling due', fill: 'hatched' },
]

export function CashCard({ forecast: { days, later, overdueCents } }: { forecast: CashForecast }): ReactNode {
  const busyDays = days.filter((day) => totalOf(SERIES, day) > 0)
  const [peak] = [...busyDays].sort((a, b) => totalOf(SERIES, b) - totalOf(SERIES, a))
  const cellsOf = (cash: Cash): ReactNode[] => amountCells(SERIES.map(({ key }) => cash[key]))
  const notDrawn = [
    overdueCents > 0 && `${formatCents(overdueCents)} overdue with no payment under way`,
    totalOf(SERIES, later) > 0 && `${formatCents(totalOf(SERIES, later))} that comes later`,
  ].filter(Boolean)
  return (
    <ChartCard
      title="Cash expected"
      description={`The next ${FORECAST_DAYS} days. An invoice counts only for what no payment covers yet.`}
      list={{ href: '/incoming', label: 'Incoming' }}
      exportHref="/receivables/export/cash-expected"
      figures={
        peak && (
          <FiguresTable
            label="Cash expected by day"
            headers={['Day', ...SERIES.map(({ label }) => label)]}
            rows={[
              ...busyDays.map((day) => ({ name: <Day date={day.date} />, cells: cellsOf(day) })),
              { name: 'Later', cells: cellsOf(later) },
            ]}
          />
        )
      }
    >
      {peak ? (
        <>
          <Legend series={SERIES} figureOf={(key) => <Money cents={sumCents(days, (day) => day[key])} />} />
          <DayColumns
            label={`Cash by day. The most, ${formatCents(totalOf(SERIES, peak))}, comes on ${formatDate(peak.date)}. The figures follow as a table.`}
            series={SERIES}
            days={days}
          />
        </>
      ) : (
        <EmptyState icon={CalendarClock} title="Nothing is expected">
          A payment shows here when a customer submits it, and an invoice when its due date comes near.
        </EmptyState>
      )}
      {(peak || notDrawn.length > 0) && (
        <p className="-mt-2 text-sm text-muted">
          {peak && 'Banks are closed on shaded days. '}
          {notDrawn.length > 0 && `Not drawn: ${notDrawn.join(', and ')}.`}
        </p>
      )}
    </ChartCard>
  )
}
