import type { ReactNode } from 'react'
import { Timeline, TimelineItem } from '@/components/ui/timeline'
import { countOf } from '@/lib/core/text'
import type { PickUp } from '@/lib/mailbox/list-pick-ups'
import { formatLabel } from './item-words'

const LATEST_SHOWN = 20
const TONES = { downloaded: 'info', confirmed: 'success', refused: 'danger' } as const

export function describePickUp({ act, format }: PickUp): string {
  if (act === 'refused') return 'Refused, as never having reached the ACH network'
  if (act === 'confirmed') return 'Pick-up confirmed'
  return format ? `Downloaded as ${formatLabel(format)}` : 'Downloaded'
}

export function PickUpTimeline({
  pickUps,
  deliveredAt,
}: {
  pickUps: PickUp[]
  deliveredAt?: Date
}): ReactNode {
  const omitted = pickUps.length - LATEST_SHOWN
  return (
    <Timeline>
      {deliveredAt && <TimelineItem title="Delivered" at={deliveredAt} />}
      {omitted > 0 && (
        <TimelineItem
          title={`${countOf(omitted, 'earlier pick-up')}, starting`}
          at={pickUps[0]!.occurredAt}
        />
      )}
      {pickUps.slice(-LATEST_SHOWN).map((pickUp) => (
        <TimelineItem
          key={pickUp.id}
          title={describePickUp(pickUp)}
          at={pickUp.occurredAt}
          by={pickUp.actorName}
          tone={TONES[pickUp.act]}
        />
      ))}
    </Timeline>
  )
}
