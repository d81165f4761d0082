import { type IsoDate, toEastern } from '@/lib/core/dates'
import type { DepositAccount } from '@/lib/formats/remittance/addressee'

/** What the headers of a BAI2 or lockbox file say. */
export interface Heading {
  /** The recipient's EDI id, without its qualifier. */
  recipientId: string
  /** The seller's own, for a payment that names none. */
  account?: DepositAccount
  fileNumber: number
  now: Date
}

export function writeYymmdd(date: IsoDate): string {
  return date.slice(2).replaceAll('-', '')
}

/** In Eastern time. */
export function writeStamp(now: Date): { date: string; time: string } {
  const { date, time } = toEastern(now)
  return { date: writeYymmdd(date), time: time.replace(':', '') }
}
