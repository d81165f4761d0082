import { addDays, type IsoDate, isIsoDate } from '@/lib/core/dates'
import { findDamage, quote } from './cell-text'
import { type Cell, CellFault } from './table'

export type DateOrder = 'month-first' | 'day-first'

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
)
const TIME = /(?:T| |, )\d\d?:\d\d(?::\d\d(?:\.\d+)?)? ?(?:[AP]M)? ?(?:Z|UTC|[+-]\d\d:?\d\d)?$/i
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i
const YEAR_FIRST = /^(\d{4})(?:([-/.])(\d\d?)\2(\d\d?)|(\d\d)(\d\d))$/
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)$/
const DAY_THEN_NAME = /^(?<day>\d\d?)(?:st|nd|rd|th)?[-/. ]*(?<name>[a-z]{3,9})[-/., ]*(?<year>\d{4}|\d\d)$/i
const NAME_THEN_DAY = /^(?<name>[a-z]{3,9})[-/. ]*(?<day>\d\d?)(?:st|nd|rd|th)?[-/, ]+(?<year>\d{4}|\d\d)$/i
/** From 1982 to 2091. Other numbers in a column of dates are something else. */
const SERIAL = /^([3-6]\d{4})(?:[.,]\d+)?$/

/** The 1900 system counts a 29 February that never was, so from March 1900 its day zero is 30 December. */
export function dateFromSerial(days: number, countsFrom1904: boolean): IsoDate {
  return addDays(countsFrom1904 ? '1904-01-01' : '1899-12-30', days)
}

function dayPart(text: string): string {
  return text.length > 60 ? '' : text.normalize('NFKC').replace(TIME, '').replace(WEEKDAY, '')
}

/** The order that a text proves, or `either` for one such as `03/04/2027`. */
export function dateOrderOf(text: string): DateOrder | 'either' | undefined {
  const [, first, , second, year] = YEAR_LAST.exec(dayPart(text)) ?? []
  if (!year) return undefined
  const [monthFirst, dayFirst] = [toDate(year, first, second), toDate(year, second, first)]
  if (monthFirst === dayFirst) return undefined
  return monthFirst && dayFirst ? 'either' : monthFirst ? 'month-first' : 'day-first'
}

export interface DateHabits {
  /** What the file's first telling date proved. */
  order?: DateOrder
  countsFrom1904: boolean
}

/** Undefined for an empty cell. */
export function readDate(cell: Cell | undefined, habits: DateHabits): IsoDate | CellFault | undefined {
  if (!cell) return undefined
  const text = typeof cell === 'string' ? cell : cell.type === 'number' ? cell.value : cell.text
  return (
    findDamage(cell) ??
    parseDate(text, habits) ??
    new CellFault(
      'invalid_date',
      `${quote(text)} is not a date. Write it with its year, such as 2027-03-14 or 3/14/2027.`,
    )
  )
}

function parseDate(text: string, { order, countsFrom1904 }: DateHabits): IsoDate | CellFault | undefined {
  const day = dayPart(text)
  const iso = YEAR_FIRST.exec(day)
  if (iso) return toDate(iso[1]!, iso[3] ?? iso[5], iso[4] ?? iso[6])
  const serial = SERIAL.exec(day)
  if (serial) return dateFromSerial(Number(serial[1]), countsFrom1904)
  const named = (DAY_THEN_NAME.exec(day) ?? NAME_THEN_DAY.exec(day))?.groups
  if (named) {
    const month = MONTHS.findIndex((name) => name.startsWith(named.name!.toLowerCase())) + 1
    return toDate(named.year!, String(month), named.day)
  }

  const [, first, separator, second, year] = YEAR_LAST.exec(day) ?? []
  if (!year) return undefined
  const proven = dateOrderOf(day)
  if (proven === 'either' && separator === '.' && !order) {
    return new CellFault(
      'ambiguous_date',
      `${quote(text)} could start with the day or the month, and no other date settles it. Write it as year-month-day.`,
    )
  }
  if (order && proven && proven !== 'either' && proven !== order) {
    const message = `${quote(text)} is ${proven.replace('-', ' ')}, and an earlier date is ${order.replace('-', ' ')}. Write them all the same way, best as year-month-day.`
    return new CellFault('mixed_date_orders', message)
  }
  return order === 'day-first' ? toDate(year, second, first) : toDate(year, first, second)
}

function toDate(year: string, month = '', day = ''): IsoDate | undefined {
  const date = `${year.padStart(4, '20')}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`
  return isIsoDate(date) ? date : undefined
}
