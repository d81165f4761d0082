/** A calendar day with no time or zone, as `YYYY-MM-DD`. These sort and compare as text. */
export type IsoDate = string
/** A time of day in Eastern time, as `HH:MM`. */
export type EasternTime = string

export const EASTERN_ZONE = 'America/New_York'
export const DAY_MS = 86_400_000

export interface Clock {
  now(): Date
}

export const systemClock: Clock = { now: () => new Date() }

export function isIsoDate(text: string): boolean {
  if (!/^[12]\d{3}-\d\d-\d\d$/.test(text)) return false
  const time = Date.parse(text)
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text)
}

export function addDays(date: IsoDate, days: number): IsoDate {
  return new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10)
}

export function daysBetween(from: IsoDate, to: IsoDate): number {
  return (Date.parse(to) - Date.parse(from)) / DAY_MS
}

/** 0 is Sunday. */
export function weekdayOf(date: IsoDate): number {
  return new Date(date).getUTCDay()
}

const easternFormat = new Intl.DateTimeFormat('en-US', {
  timeZone: EASTERN_ZONE,
  hourCycle: 'h23',
  year: 'numeric',
  month: '2-digit',
  day: '2-digit',
  hour: '2-digit',
  minute: '2-digit',
})

/** What a wall clock in New York shows at this instant. */
export function toEastern(instant: Date): { date: IsoDate; time: EasternTime } {
  const part = Object.fromEntries(
    easternFormat.formatToParts(instant).map(({ type, value }) => [type, value]),
  )
  return { date: `${part.year}-${part.month}-${part.day}`, time: `${part.hour}:${part.minute}` }
}

/** The instant of an Eastern wall time. A repeated hour gives its first pass; a skipped one runs on. */
export function fromEastern(date: IsoDate, time: EasternTime): Date {
  const inDaylightTime = new Date(`${date}T${time}:00-04:00`)
  return toEastern(inDaylightTime).time === time ? inDaylightTime : new Date(`${date}T${time}:00-05:00`)
}

const dayFormat = new Intl.DateTimeFormat('en-US', { timeZone: 'UTC', dateStyle: 'medium' })

/** `Mar 4, 2027`. */
export function formatDate(date: IsoDate): string {
  return dayFormat.format(new Date(date))
}

/** `4:00 PM ET`. */
export function formatTime(time: EasternTime): string {
  const hour = Number(time.slice(0, 2))
  return `${hour % 12 || 12}:${time.slice(3)} ${hour < 12 ? 'AM' : 'PM'} ET`
}

/** `Mar 4, 2027, 4:00 PM ET`. Every time is shown in the zone that banking days are counted in. */
export function formatInstant(instant: Date): string {
  const { date, time } = toEastern(instant)
  return `${formatDate(date)}, ${formatTime(time)}`
}
