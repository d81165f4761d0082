import clsx from 'clsx'
import type { ReactNode } from 'react'
import { Badge } from '@/components/ui/badge'
import { Card } from '@/components/ui/card'
import { countOf } from '@/lib/core/text'
import { RATE_DAYS, type OriginatorRates, type ReturnRate } from '@/lib/returns/measure-return-rates'

/** Each bar has a scale of its own, which puts its limit this far along. */
const LIMIT_AT_PERCENT = 60

const percent = (basisPoints: number): string => `${Number((basisPoints / 100).toFixed(2))}%`

/** The words say all that the bar does. */
function RateBar({ label, basisPoints, limitBasisPoints, returnCount, isOver }: ReturnRate): ReactNode {
  const width = Math.min(100, ((basisPoints ?? 0) / limitBasisPoints) * LIMIT_AT_PERCENT)
  return (
    <li className="flex flex-col gap-2">
      <p className="flex flex-wrap items-center gap-x-2">
        <span className="font-medium">{label}</span>
        {isOver && <Badge tone="danger">Over the limit</Badge>}
        <span className="ml-auto text-lg font-semibold tabular-nums">
          {basisPoints === null ? 'No debits' : percent(basisPoints)}
        </span>
      </p>
      <div className="relative h-2.5 rounded-full bg-line" aria-hidden>
        <div
          className={clsx('h-full rounded-full', isOver ? 'bg-danger' : 'bg-accent')}
          style={{ width: `${width}%` }}
        />
        <div className="absolute -inset-y-1 w-0.5 bg-ink" style={{ left: `${LIMIT_AT_PERCENT}%` }} />
      </div>
      <p className="text-sm text-muted tabular-nums">
        {countOf(returnCount, 'return')} · limit {percent(limitBasisPoints)}
      </p>
    </li>
  )
}

export function RatesCard({ title, measured }: { title: string; measured: OriginatorRates }): ReactNode {
  return (
    <Card
      title={title}
      description={`${countOf(measured.debitCount, 'debit')} in the last ${RATE_DAYS} days. The mark on each bar is Nacha’s limit.`}
    >
      <ul className="grid grid-cols-1 gap-x-8 gap-y-5 md:grid-cols-3">
        {measured.rates.map((rate) => (
          <RateBar key={rate.label} {...rate} />
        ))}
      </ul>
    </Card>
  )
}
