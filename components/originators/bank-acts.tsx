import type { ReactNode } from 'react'
import { Card } from '@/components/ui/card'
import { Timeline, TimelineItem } from '@/components/ui/timeline'
import type { Tone } from '@/components/ui/tone'
import type { HistoryEvent } from '@/lib/events/read-history'
import { describeLimit } from './standing-words'

const ACTS: Record<string, { title: string; tone?: Tone }> = {
  'account.revealed': { title: 'Whole account number shown' },
  'account.accepted': { title: 'Account accepted', tone: 'success' },
  'account.declined': { title: 'Account declined', tone: 'danger' },
  'originator.accepted': { title: 'Accepted as an Originator', tone: 'success' },
  'originator.updated': { title: 'Company id or limits changed' },
  'originator.lockboxes_assigned': { title: 'Lockboxes assigned' },
  'originator.suspended': { title: 'Suspended', tone: 'danger' },
  'originator.restored': { title: 'Restored', tone: 'success' },
}

interface ActData {
  lastFour?: string
  companyId?: string
  paymentLimitCents?: number | null
  dailyLimitCents?: number | null
  reason?: string
  lockboxes?: string[]
}

function describe({
  lastFour,
  companyId,
  paymentLimitCents,
  dailyLimitCents,
  reason,
  lockboxes,
}: ActData): string {
  return [
    lastFour && `The account ending in ${lastFour}`,
    companyId && `Company id ${companyId}`,
    paymentLimitCents !== undefined && `${describeLimit(paymentLimitCents)} for one payment`,
    dailyLimitCents !== undefined && `${describeLimit(dailyLimitCents)} for one day`,
    reason,
    lockboxes && (lockboxes.join(', ') || 'None'),
  ]
    .filter(Boolean)
    .join(' · ')
}

/** The same record for the bank and for its customer. */
export function BankActs({ title, history }: { title: string; history: HistoryEvent[] }): ReactNode {
  if (history.length === 0) return null
  return (
    <Card title={title}>
      <Timeline>
        {history.map(({ id, type, occurredAt, actorName, data }) => (
          <TimelineItem
            key={id}
            title={ACTS[type]?.title ?? type}
            tone={ACTS[type]?.tone}
            at={occurredAt}
            by={actorName}
          >
            {describe(data)}
          </TimelineItem>
        ))}
      </Timeline>
    </Card>
  )
}
