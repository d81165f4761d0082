import { addDays, toEastern, weekdayOf, type EasternTime, type IsoDate } from './dates'

const [SUNDAY, MONDAY, THURSDAY, SATURDAY] = [0, 1, 4, 6]

/** Each holiday falls on `monthDay`, or on the first `weekday` from then on. */
const HOLIDAYS: { name: string; monthDay: string; weekday?: number }[] = [
  { name: "New Year's Day", monthDay: '01-01' },
  { name: 'Martin Luther King Jr. Day', monthDay: '01-15', weekday: MONDAY },
  { name: "Washington's Birthday", monthDay: '02-15', weekday: MONDAY },
  { name: 'Memorial Day', monthDay: '05-25', weekday: MONDAY },
  { name: 'Juneteenth', monthDay: '06-19' },
  { name: 'Independence Day', monthDay: '07-04' },
  { name: 'Labor Day', monthDay: '09-01', weekday: MONDAY },
  { name: 'Columbus Day', monthDay: '10-08', weekday: MONDAY },
  { name: 'Veterans Day', monthDay: '11-11' },
  { name: 'Thanksgiving Day', monthDay: '11-22', weekday: THURSDAY },
  { name: 'Christmas Day', monthDay: '12-25' },
]

const holidaysByYear = new Map<string, Map<IsoDate, string>>()

function observedDate(year: string, { monthDay, weekday }: (typeof HOLIDAYS)[number]): IsoDate {
  const date = `${year}-${monthDay}`
  if (weekday !== undefined) return addDays(date, (weekday - weekdayOf(date) + 7) % 7)
  // Unlike federal offices, the Reserve Banks stay open on the Friday before a Saturday holiday.
  return weekdayOf(date) === SUNDAY ? addDays(date, 1) : date
}

/** The Federal Reserve holiday observed on this day, if any. */
export function holidayOn(date: IsoDate): string | undefined {
  const year = date.slice(0, 4)
  let holidays = holidaysByYear.get(year)
  if (!holidays) {
    holidays = new Map(HOLIDAYS.map((holiday) => [observedDate(year, holiday), holiday.name]))
    holidaysByYear.set(year, holidays)
  }
  return holidays.get(date)
}

export function isBankingDay(date: IsoDate): boolean {
  const weekday = weekdayOf(date)
  return weekday !== SATURDAY && weekday !== SUNDAY && holidayOn(date) === undefined
}

/** Counts banking days forwards, or backwards when `days` is negative. */
export function addBankingDays(date: IsoDate, days: number): IsoDate {
  let result = date
  for (let left = Math.abs(days); left > 0;) {
    result = addDays(result, Math.sign(days))
    if (isBankingDay(result)) left--
  }
  return result
}

export function bankingDayOnOrAfter(date: IsoDate): IsoDate {
  return isBankingDay(date) ? date : addBankingDays(date, 1)
}

/** The day on which a bank with these cutoffs will next make a file. No cutoffs means on request. */
export function processingDay(now: Date, cutoffs: readonly EasternTime[]): IsoDate {
  const { date, time } = toEastern(now)
  const stillOpen = cutoffs.length === 0 || cutoffs.some((cutoff) => time < cutoff)
  return stillOpen ? bankingDayOnOrAfter(date) : addBankingDays(date, 1)
}

/** The first day on which money ordered now can move. */
export function earliestDate(now: Date, cutoffs: readonly EasternTime[]): IsoDate {
  return addBankingDays(processingDay(now, cutoffs), 1)
}
