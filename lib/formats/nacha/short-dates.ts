import { isIsoDate, type IsoDate } from '@/lib/core/dates'
import { NachaValueError } from './fields'

/** From `YYMMDD`. Undefined for blanks, zeros and days that do not exist. */
export function readShortDate(digits: string): IsoDate | undefined {
  const date = `20${digits.slice(0, 2)}-${digits.slice(2, 4)}-${digits.slice(4)}`
  return isIsoDate(date) ? date : undefined
}

export function writeShortDate(date: IsoDate): string {
  const digits = date.slice(2).replaceAll('-', '')
  if (readShortDate(digits) !== date) throw new NachaValueError(`${date} is not a date from 2000 to 2099.`)
  return digits
}
