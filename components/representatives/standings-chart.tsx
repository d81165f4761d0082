import type { ReactNode } from 'react'
import { Legend, StackedBar } from '@/components/charts/series'
import { Money } from '@/components/ui/money'
import type { Parts } from '@/lib/representatives/invoice-standings'
import { STANDING_SERIES } from './standing-looks'

export function StandingsChart({ parts }: { parts: Parts }): ReactNode {
  return (
    <div className="flex flex-col gap-3">
      <StackedBar series={STANDING_SERIES} values={parts} />
      <Legend
        series={STANDING_SERIES}
        figureOf={(key) => (
          <Money cents={parts[key]} className={parts[key] === 0 ? 'font-normal text-muted' : undefined} />
        )}
      />
    </div>
  )
}
