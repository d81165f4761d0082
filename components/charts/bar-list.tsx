import Link from 'next/link'
import type { ReactNode } from 'react'
import { Money } from '@/components/ui/money'
import { StackedBar, totalOf, type Series } from './series'

interface BarListProps<Key extends string> {
  series: readonly Series<Key>[]
  rows: readonly { label: string; href?: string; values: Record<Key, number> }[]
}

/** Amounts on one scale, each with its name and its total above its bar. */
export function BarList<Key extends string>({ series, rows }: BarListProps<Key>): ReactNode {
  const scale = Math.max(...rows.map(({ values }) => totalOf(series, values)))
  return (
    <ul className="flex flex-col gap-3">
      {rows.map(({ label, href, values }, index) => (
        <li key={index} className="flex flex-col gap-1">
          <p className="flex items-baseline justify-between gap-3">
            {href ? (
              <Link
                href={href}
                prefetch={false}
                className="truncate rounded-xs underline-offset-3 hover:text-accent hover:underline"
              >
                {label}
              </Link>
            ) : (
              <span className="truncate">{label}</span>
            )}
            <Money cents={totalOf(series, values)} className="font-medium" />
          </p>
          <StackedBar series={series} values={values} scale={scale} />
        </li>
      ))}
    </ul>
  )
}
