import clsx from 'clsx'
import type { ReactNode } from 'react'
import { Money } from '@/components/ui/money'
import { isBankingDay } from '@/lib/core/banking-calendar'
import { formatDate, type IsoDate } from '@/lib/core/dates'
import { formatTick, ticksFor } from './axis'
import { Swatch, totalOf, type Series } from './series'

interface DayColumnsProps<Key extends string> {
  /** Says what the picture shows, for someone who cannot see it. */
  label: string
  series: readonly Series<Key>[]
  /** From today on, with no gaps. */
  days: readonly (Record<Key, number> & { date: IsoDate })[]
}

/** A column of stacked amounts for each day. It is markup and not SVG, so its text keeps its size at any width. */
export function DayColumns<Key extends string>({ label, series, days }: DayColumnsProps<Key>): ReactNode {
  const ticks = ticksFor(Math.max(...days.map((day) => totalOf(series, day))))
  const height = (cents: number): string => `${(100 * cents) / ticks.at(-1)!}%`
  return (
    <div
      role="img"
      aria-label={label}
      className="pt-2 pb-6 pl-11 text-xs text-muted tabular-nums print-exact"
    >
      <div className="relative flex h-44 sm:h-56">
        {ticks.map((tick) => (
          <div
            key={tick}
            className={clsx('absolute inset-x-0 border-b', tick === 0 && 'border-edge')}
            style={{ bottom: height(tick) }}
          >
            <span className="absolute right-full -mt-2 pr-2">{formatTick(tick)}</span>
          </div>
        ))}
        {days.map((day, index) => (
          <div
            key={day.date}
            className={clsx(
              'group relative flex flex-1 items-end justify-center hover:bg-ink/6',
              !isBankingDay(day.date) && 'bg-ink/3',
            )}
          >
            <div
              className="mb-px flex min-h-fit w-2/3 flex-col-reverse gap-px overflow-clip rounded-t-xs"
              style={{ height: height(totalOf(series, day)) }}
            >
              {series
                .filter(({ key }) => day[key] > 0)
                .map(({ key, fill }) => (
                  <span
                    key={key}
                    className={clsx('min-h-0.5 basis-0', fill)}
                    style={{ flexGrow: day[key] }}
                  />
                ))}
            </div>
            {index % 7 === 0 && (
              <span className="absolute top-full left-0 border-l border-edge pt-1.5 pl-1 whitespace-nowrap">
                {index === 0 ? 'Today' : formatDate(day.date).split(',')[0]}
              </span>
            )}
            <DayTip series={series} day={day} opensLeft={index >= days.length / 2} />
          </div>
        ))}
      </div>
    </div>
  )
}

interface DayTipProps<Key extends string> {
  series: readonly Series<Key>[]
  day: DayColumnsProps<Key>['days'][number]
  opensLeft: boolean
}

function DayTip<Key extends string>({ series, day, opensLeft }: DayTipProps<Key>): ReactNode {
  return (
    <div
      className={clsx(
        'pointer-events-none absolute top-2 z-10 mx-1 hidden w-64 space-y-1 rounded-lg border bg-surface p-3 text-sm shadow-float md:group-hover:block',
        opensLeft ? 'right-full' : 'left-full',
      )}
    >
      <p className="font-medium text-ink">{formatDate(day.date)}</p>
      {series.map(({ key, label, fill }) => (
        <p key={key} className="flex items-center gap-1.5">
          <Swatch fill={fill} />
          {label}
          <Money cents={day[key]} className="ml-auto text-ink" />
        </p>
      ))}
    </div>
  )
}
