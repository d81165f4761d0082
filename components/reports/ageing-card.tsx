import { CircleCheck } from 'lucide-react'
import type { ReactNode } from 'react'
import { BarList } from '@/components/charts/bar-list'
import { ChartCard } from '@/components/charts/chart-card'
import { amountCells, FiguresTable } from '@/components/charts/figures-table'
import { StackedBar, Swatch } from '@/components/charts/series'
import { EmptyState } from '@/components/ui/empty-state'
import { Money } from '@/components/ui/money'
import { formatCents } from '@/lib/core/money'
import { countOf } from '@/lib/core/text'
import { AGES, type Aged, type Ageing } from '@/lib/reports/measure-ageing'
import { openInvoicesHref } from './list-links'

const CUSTOMERS_DRAWN = 5
const CUSTOMERS_LISTED = 50

const FILLS = ['bg-accent', 'bg-chart-amber', 'bg-chart-orange', 'bg-chart-red', 'bg-chart-plum']
const SERIES = AGES.map((age, index) => ({ ...age, fill: FILLS[index]! }))

export function AgeingCard({ ageing: { total, customers } }: { ageing: Ageing }): ReactNode {
  const owing = customers.filter(({ openCents }) => openCents > 0)
  return (
    <ChartCard
      title="Ageing"
      description="What is open today, by days past its due date"
      list={{ href: openInvoicesHref(), label: 'Open invoices' }}
      exportHref="/receivables/export/ageing"
      figures={customers.length > 0 && <AgeingTable total={total} customers={customers} />}
    >
      {owing.length === 0 ? (
        <EmptyState icon={CircleCheck} title="Nothing is open">
          Every invoice has been paid or cancelled.
        </EmptyState>
      ) : (
        <div className="grid grid-cols-1 gap-x-12 gap-y-6 md:grid-cols-2">
          <div>
            <h3 className="mb-3 text-sm font-medium text-muted">By age</h3>
            <AgeBars total={total} />
          </div>
          <div>
            <h3 className="mb-3 text-sm font-medium text-muted">
              By customer
              {owing.length > CUSTOMERS_DRAWN &&
                `: the ${CUSTOMERS_DRAWN} largest of ${owing.length.toLocaleString('en-US')}`}
            </h3>
            <BarList
              series={SERIES}
              rows={owing.slice(0, CUSTOMERS_DRAWN).map((customer) => ({
                label: customer.name,
                href: openInvoicesHref(customer),
                values: customer,
              }))}
            />
          </div>
        </div>
      )}
      {total.creditCents < 0 && (
        <p className="text-sm text-muted">
          Customers also hold {formatCents(-total.creditCents)} of unused credit memos, which is not taken off
          here.
        </p>
      )}
    </ChartCard>
  )
}

/** Doubles as the legend of the customers' bars. */
function AgeBars({ total }: { total: Aged }): ReactNode {
  return (
    <ul className="flex flex-col gap-3">
      {SERIES.map((age) => (
        <li key={age.key} className="flex flex-col gap-1">
          <p className="flex items-center gap-2">
            <Swatch fill={age.fill} />
            {age.label}
            <Money
              cents={total[age.key]}
              className={total[age.key] > 0 ? 'ml-auto font-medium' : 'ml-auto text-muted'}
            />
          </p>
          <StackedBar series={[age]} values={total} scale={total.openCents} />
        </li>
      ))}
    </ul>
  )
}

function AgeingTable({ total, customers }: Ageing): ReactNode {
  const cellsOf = (aged: Aged): ReactNode[] =>
    amountCells([...AGES.map(({ key }) => aged[key]), aged.openCents, aged.creditCents])
  return (
    <>
      <FiguresTable
        label="Ageing by customer"
        headers={['Customer', ...AGES.map(({ label }) => label), 'Open', 'Unused credit']}
        rows={[
          ...customers
            .slice(0, CUSTOMERS_LISTED)
            .map((customer) => ({ name: customer.name, cells: cellsOf(customer) })),
          { name: 'All customers', cells: cellsOf(total), isTotal: true },
        ]}
      />
      {customers.length > CUSTOMERS_LISTED && (
        <p className="border-t px-4 py-3 text-sm text-muted sm:px-5">
          These are the {CUSTOMERS_LISTED} largest. The export has all {countOf(customers.length, 'customer')}
          .
        </p>
      )}
    </>
  )
}
