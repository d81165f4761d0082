import type { IsoDate } from './dates'
import type { Problem } from './problems'

/** A file's request to cancel one payment. None of it is trusted. */
export interface CancelOrder {
  intent: 'cancel'
  location: string
  places: Partial<Record<'reference' | 'amount' | 'date', string>>
  /** Checked as if live, and cancels nothing. */
  isTest: boolean
  /** Any of these three is missing only when `problems` has an error that says so. */
  reference?: string
  amountCents?: number
  date?: IsoDate
  /** The sender's code for the other party, which must then agree. */
  partnerCode?: string
  /** The id that the envelope was addressed to. It only decides between payments that are otherwise alike. */
  addressee?: string
  /** What the reader found. An error rejects the request. */
  problems: Problem[]
}
