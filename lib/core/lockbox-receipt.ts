import type { IsoDate } from './dates'
import type { NamedAccount } from './payment-order'
import type { RemittanceLine } from './remittance'

/** One payment that a lockbox file reports, whether the file is a BAI lockbox or an X12 823. */
export interface LockboxReceipt {
  /** For people: `record 4` or `segment 12, BPR`. */
  location: string
  lockbox: string
  /** The seller's account, which only an 823 names. */
  depositAccount?: NamedAccount
  /** Undefined for a check, and where the file does not say. */
  kind?: 'electronic' | 'debit' | 'reversal' | 'no_money'
  batch?: string
  /** The day of the deposit. */
  date?: IsoDate
  /** Undefined when it could not be read, and then the file has an error. */
  amountCents?: number
  payer?: string
  /** The seller's own code for the payer. */
  customerCode?: string
  /** What the check is drawn on. Never shown whole. */
  payerAccount?: NamedAccount
  payee?: string
  checkNumber?: string
  checkDate?: IsoDate
  /** The payer's reference, or else the check number. */
  reference?: string
  memo?: string
  lines: RemittanceLine[]
}
