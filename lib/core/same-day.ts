import { isBankingDay } from './banking-calendar'
import { toEastern, type EasternTime, type IsoDate } from './dates'

/** The Federal Reserve takes no file for same-day settlement after this. */
export const LAST_SAME_DAY_DEADLINE: EasternTime = '16:45'

/** Nacha's limit for one entry, inclusive. Newest first, so that a rise is one more row. */
const SAME_DAY_LIMITS = [
  { from: '2022-03-18', cents: 100_000_000 },
  { from: '2020-03-20', cents: 10_000_000 },
]
const FIRST_LIMIT_CENTS = 2_500_000

/** The most that one Same Day entry with this effective date may be. */
export function sameDayLimitCents(date: IsoDate): number {
  return SAME_DAY_LIMITS.find(({ from }) => from <= date)?.cents ?? FIRST_LIMIT_CENTS
}

/** Today, if it is a banking day and one of the bank's windows is still ahead. */
export function sameDayDate(now: Date, windows: readonly EasternTime[]): IsoDate | undefined {
  const { date, time } = toEastern(now)
  return isBankingDay(date) && windows.some((window) => time < window) ? date : undefined
}
