import type { ReactNode } from 'react'
import { Money } from '@/components/ui/money'
import { Stat, Stats } from '@/components/ui/stat'
import type { Side } from '@/lib/core/payment-order'
import { countOf } from '@/lib/core/text'
import type { PayablesSummary } from '@/lib/payables/summarize-payables'
import { listHref } from './payable-words'

const FIGURES = [
  { key: 'overdue', show: 'overdue', label: 'Overdue' },
  { key: 'dueSoon', show: 'due_soon', label: 'Due within a week' },
  { key: 'lapsing', show: 'lapsing', label: 'Discounts lapsing soon' },
  { key: 'underWay', show: 'under_way', label: 'Under way' },
] as const

export function PayableFigures({ summary, side }: { summary: PayablesSummary; side: Side }): ReactNode {
  return (
    <Stats>
      {FIGURES.map(({ key, show, label }) => (
        <Stat
          key={key}
          label={label}
          href={listHref(side, { show })}
          value={<Money cents={summary[key].cents} />}
          hint={
            countOf(summary[key].count, 'invoice') +
            (key === 'dueSoon' && summary.overdue.count > 0 ? ', with the overdue' : '')
          }
        />
      ))}
    </Stats>
  )
}
