import type { IsoDate } from '@/lib/core/dates'
import { dayField } from '@/lib/mailbox/mailbox-filter'

/** What is not a date is ignored, such as a year that is still being typed. */
export function readDay(text: string | undefined): IsoDate | undefined {
  return dayField.safeParse(text).data
}

export function readDays(query: Record<string, string>): { from?: IsoDate; to?: IsoDate } {
  return { from: readDay(query.from), to: readDay(query.to) }
}
