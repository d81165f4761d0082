import type { banks } from '@/db/schema/banks'
import type { ActorStamp } from '@/db/schema/events'
import type { EasternTime, IsoDate } from '@/lib/core/dates'

/** What one cutoff takes, and how it dates it. */
export interface CutoffDates {
  /** Ordinary entries are those dated up to this day, and all carry it. */
  effectiveDate: IsoDate
  /** The window that today's Same Day payments can still make, if there is one. */
  sameDay: { date: IsoDate; window: EasternTime } | undefined
  isSameDayOnly: boolean
}

/** One run of one bank's cutoff. */
export interface Cutoff extends CutoffDates {
  actor: ActorStamp
  bank: typeof banks.$inferSelect & { name: string }
  now: Date
}
