import type { IsoDate } from '@/lib/core/dates'

const MONTH_DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]
/** Two-digit years from here on are in the 1900s. */
const CENTURY_PIVOT = '80'
/** V8 copies a substring shorter than this, and makes a longer one a view of its parent. */
const SHORTEST_VIEW = 13

/** CCYYMMDD or YYMMDD. */
export function readDate(text: string): IsoDate | undefined {
  const digits = text.length === 6 ? (text < CENTURY_PIVOT ? '20' : '19') + text : text
  if (!/^[12]\d{7}$/.test(digits)) return undefined
  const [year, month, day] = [digits.slice(0, 4), digits.slice(4, 6), digits.slice(6)]
  const isLeapDay = month === '02' && +year % 4 === 0 && (+year % 100 !== 0 || +year % 400 === 0)
  const lastDay = (MONTH_DAYS[+month - 1] ?? 0) + (isLeapDay ? 1 : 0)
  return +day >= 1 && +day <= lastDay ? `${year}-${month}-${day}` : undefined
}

export function writeDate(date: IsoDate): string {
  return date.replaceAll('-', '')
}

/** A copy that does not keep alive the whole chunk that the text was cut from. */
export function detach(text: string): string {
  return text.length < SHORTEST_VIEW ? text : ` ${text}`.slice(1)
}
