import { formatDate, formatTime } from '@/lib/core/dates'
import { formatCents } from '@/lib/core/money'
import { readDate } from '@/lib/formats/x12/values'

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1)
}

/** YYMMDD or CCYYMMDD. */
export function dateMeaning(value: string): string | undefined {
  const date = readDate(value)
  return date && formatDate(date)
}

/** HHMM, in a zone that the file does not name. */
export function timeMeaning(value: string): string | undefined {
  const [, hours, minutes] = /^([01]\d|2[0-3])([0-5]\d)\d{0,4}$/.exec(value) ?? []
  return hours && formatTime(`${hours}:${minutes}`).replace(/ ET$/, '')
}

/** Digits with two implied decimals. */
export function centsMeaning(value: string): string | undefined {
  return /^[+-]?\d{1,20}$/.test(value) ? formatCents(BigInt(value)) : undefined
}

export function codeMeaning(
  codes: ReadonlyMap<string, string> | Readonly<Record<string, string>>,
  value: string,
): string | undefined {
  if (codes instanceof Map) return (codes as ReadonlyMap<string, string>).get(value)
  return Object.hasOwn(codes, value) ? (codes as Record<string, string>)[value] : undefined
}
