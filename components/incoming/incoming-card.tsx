import { CalendarClock } from 'lucide-react'
import type { ReactNode } from 'react'
import { LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { formatCents } from '@/lib/core/money'
import type { IncomingSummary } from '@/lib/payments/summarize-incoming'
import { IncomingDays } from './incoming-days'

const DAYS_SHOWN = 5

/** The next few days, for a seller's home page. */
export function IncomingCard({ summary: { days, today, total } }: { summary: IncomingSummary }): ReactNode {
  const waiting = total.waitingCents === 0 ? '' : `, and ${formatCents(total.waitingCents)} waiting`
  return (
    <Card
      flush
      title="Coming in"
      description={days.length > 0 && `${formatCents(total.expectedCents)} expected${waiting}`}
      actions={
        <LinkButton size="sm" href="/incoming">
          All incoming
        </LinkButton>
      }
    >
      {days.length > 0 ? (
        <IncomingDays days={days.slice(0, DAYS_SHOWN)} today={today} />
      ) : (
        <EmptyState icon={CalendarClock} title="Nothing is on its way">
          A payment shows here as soon as a customer submits it.
        </EmptyState>
      )}
    </Card>
  )
}
