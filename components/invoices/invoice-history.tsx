import type { ReactNode } from 'react'
import { Card } from '@/components/ui/card'
import { Timeline, TimelineItem } from '@/components/ui/timeline'
import type { Tone } from '@/components/ui/tone'
import { formatCents } from '@/lib/core/money'
import type { HistoryEvent } from '@/lib/events/read-history'
import type { FieldChange } from '@/lib/invoices/invoice-content'

interface StepData {
  amountCents?: number
  changes?: FieldChange[]
  reason?: string
}

const STEPS: Record<string, { title(data: StepData): string; tone: Tone }> = {
  'invoice.issued': {
    title: ({ amountCents = 0 }) => `Issued for ${formatCents(amountCents)}`,
    tone: 'info',
  },
  'invoice.corrected': { title: () => 'Corrected', tone: 'warning' },
  'invoice.cancelled': { title: () => 'Cancelled', tone: 'danger' },
}

export function InvoiceHistory({ events }: { events: readonly HistoryEvent[] }): ReactNode {
  return (
    <Card title="History">
      <Timeline>
        {events.map(({ id, type, data, occurredAt, actorName }) => {
          const step = STEPS[type]
          const { changes = [], reason } = data as StepData
          return (
            step && (
              <TimelineItem key={id} title={step.title(data)} tone={step.tone} at={occurredAt} by={actorName}>
                {reason && <q className="wrap-anywhere">{reason}</q>}
                {changes.map(({ label, from, to }) => (
                  <p key={label} className="wrap-anywhere">
                    {label}: {from ?? 'none'} → {to ?? 'none'}
                  </p>
                ))}
              </TimelineItem>
            )
          )
        })}
      </Timeline>
    </Card>
  )
}
