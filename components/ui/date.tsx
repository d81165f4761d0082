import type { ReactNode } from 'react'
import { formatDate, formatInstant, type IsoDate } from '@/lib/core/dates'

export function Day({ date }: { date: IsoDate }): ReactNode {
  return (
    <time dateTime={date} className="whitespace-nowrap">
      {formatDate(date)}
    </time>
  )
}

export function Instant({ at }: { at: Date | string }): ReactNode {
  const instant = new Date(at)
  return <time dateTime={instant.toISOString()}>{formatInstant(instant)}</time>
}
