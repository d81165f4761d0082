import type { ReactNode } from 'react'
import { Day } from '@/components/ui/date'
import { Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import { daysBetween, weekdayOf, type IsoDate } from '@/lib/core/dates'
import { countOf } from '@/lib/core/text'
import type { IncomingSummary } from '@/lib/payments/summarize-incoming'
import { IncomingAmounts } from './incoming-amounts'

const WEEKDAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday']

function nameOfDay(date: IsoDate, today: IsoDate): string {
  const daysAhead = daysBetween(today, date)
  if (daysAhead < 0) return 'Date has passed'
  return ['Today', 'Tomorrow'][daysAhead] ?? WEEKDAYS[weekdayOf(date)]!
}

export function IncomingDays({ days, today }: Pick<IncomingSummary, 'days' | 'today'>): ReactNode {
  const sizeOf = (day: (typeof days)[number]): number => day.expectedCents + day.waitingCents
  const largest = Math.max(1, ...days.map(sizeOf))
  const width = (cents: number): string => `${(100 * Math.max(0, cents)) / largest}%`
  return (
    <Table label="Incoming by day">
      <TableHead>
        <Th>Day</Th>
        <Th numeric>Expected</Th>
      </TableHead>
      <tbody>
        {days.map((day) => (
          <Tr key={day.date} className="align-top">
            <Td className="w-full wrap-anywhere">
              <span className="font-medium">
                <Day date={day.date} />
              </span>
              <span className="text-muted"> · {nameOfDay(day.date, today)}</span>
              <Subline>
                {countOf(day.paymentCount, 'payment')} from{' '}
                {day.customerCount === 1 ? day.firstCustomerName : countOf(day.customerCount, 'customer')}
              </Subline>
              <span className="mt-1.5 flex h-1 overflow-clip rounded-full bg-sunken" aria-hidden>
                <span className="bg-accent" style={{ width: width(day.expectedCents) }} />
                <span className="bg-warning/60" style={{ width: width(day.waitingCents) }} />
              </span>
            </Td>
            <Td numeric>
              <IncomingAmounts total={day} />
            </Td>
          </Tr>
        ))}
      </tbody>
    </Table>
  )
}
