import Form from 'next/form'
import Link from 'next/link'
import type { ReactNode } from 'react'
import { Button } from '@/components/ui/button'
import { Input } from '@/components/ui/field'
import { hrefWith, type Query } from '@/components/ui/href'
import { addDays, type IsoDate } from '@/lib/core/dates'
import type { Period } from '@/lib/reports/period'

const PRESET_DAYS = [7, 30, 90, 365]

interface PeriodPickerProps {
  path: string
  period: Period
  today: IsoDate
  /** The rest of the page's address. */
  keep?: Query
}

export function PeriodPicker({ path, period, today, keep = {} }: PeriodPickerProps): ReactNode {
  return (
    <div className="flex flex-wrap items-center gap-2 max-sm:w-full print:hidden">
      <nav aria-label="Period" className="flex rounded-lg bg-line/60 p-0.5 max-sm:w-full">
        {PRESET_DAYS.map((days) => {
          const from = addDays(today, 1 - days)
          return (
            <Link
              key={days}
              href={hrefWith(path, { ...keep, from })}
              scroll={false}
              prefetch={false}
              aria-current={period.from === from && period.to === today ? 'true' : undefined}
              className="flex h-8 flex-1 items-center justify-center rounded-md px-2.5 text-sm font-medium whitespace-nowrap text-muted hover:text-ink aria-[current]:bg-surface aria-[current]:text-ink aria-[current]:shadow-card"
            >
              {days} days
            </Link>
          )
        })}
      </nav>
      <Form
        key={period.from + period.to}
        action={path}
        scroll={false}
        className="grid grid-cols-2 items-center gap-2 max-sm:w-full sm:flex"
      >
        {Object.entries(keep).map(
          ([name, value]) => value && <input key={name} type="hidden" name={name} value={value} />,
        )}
        <Input
          type="date"
          name="from"
          aria-label="From"
          defaultValue={period.from}
          className="min-w-0 sm:w-36"
        />
        <Input type="date" name="to" aria-label="To" defaultValue={period.to} className="min-w-0 sm:w-36" />
        <Button type="submit" className="col-span-2">
          Show
        </Button>
      </Form>
    </div>
  )
}
