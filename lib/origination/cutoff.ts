import type { ActorStamp } from '@/db/schema/events'
import type { IsoDate } from '@/lib/core/dates'
import type { AchFormat } from '@/lib/core/vocabulary'

/** One run of one bank's cutoff. */
export interface Cutoff {
  actor: ActorStamp
  bank: { id: string; name: string; routingNumber: string; formats: AchFormat[] }
  now: Date
  /** It takes what is dated up to this day, and writes this day on every entry. */
  effectiveDate: IsoDate
}
