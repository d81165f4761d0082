import clsx from 'clsx'
import type { ReactNode } from 'react'

/** One kind of thing in a chart. `fill` is the classes that paint it. */
export interface Series<Key extends string> {
  key: Key
  label: string
  fill: string
}

export function totalOf<Key extends string>(
  series: readonly Series<Key>[],
  values: Record<Key, number>,
): number {
  return series.reduce((total, { key }) => total + values[key], 0)
}

export function Swatch({ fill }: { fill: string }): ReactNode {
  return <span className={clsx('inline-block size-2.5 shrink-0 rounded-xs print-exact', fill)} aria-hidden />
}

interface LegendProps<Key extends string> {
  series: readonly Series<Key>[]
  /** Each series' own figure, so that no reader depends on colour. */
  figureOf: (key: Key) => ReactNode
}

export function Legend<Key extends string>({ series, figureOf }: LegendProps<Key>): ReactNode {
  return (
    <dl className="flex flex-wrap gap-x-7 gap-y-2 max-sm:flex-col max-sm:gap-y-1">
      {series.map(({ key, label, fill }) => (
        <div key={key} className="max-sm:flex max-sm:justify-between">
          <dt className="flex items-center gap-1.5 text-sm text-muted">
            <Swatch fill={fill} />
            {label}
          </dt>
          <dd className="font-medium tabular-nums sm:pl-4">{figureOf(key)}</dd>
        </div>
      ))}
    </dl>
  )
}

interface StackedBarProps<Key extends string> {
  series: readonly Series<Key>[]
  values: Record<Key, number>
  /** The total that fills the width, by default this bar's own. */
  scale?: number
}

/** Only a picture: the words beside it, or the table behind it, must say the same. */
export function StackedBar<Key extends string>({ series, values, scale }: StackedBarProps<Key>): ReactNode {
  const total = totalOf(series, values)
  return (
    <div className="h-2.5 rounded-sm bg-sunken print-exact" aria-hidden>
      <div
        className="flex h-full min-w-fit gap-0.5 overflow-clip rounded-sm"
        style={{ width: `${scale ? (100 * total) / scale : 100}%` }}
      >
        {series
          .filter(({ key }) => values[key] > 0)
          .map(({ key, label, fill }) => (
            <span
              key={key}
              title={label}
              className={clsx('min-w-0.5 basis-0', fill)}
              style={{ flexGrow: values[key] }}
            />
          ))}
      </div>
    </div>
  )
}
