import type { IsoDate } from '@/lib/core/dates'
import type { EdiId } from '@/lib/core/edi-id'
import type { Side } from '@/lib/core/payment-order'
import type { Problem } from '@/lib/core/problems'
import type { RemittanceLine } from '@/lib/core/remittance'

export interface BatchHeader {
  sender: EdiId
  senderSide: Side
  isTest: boolean
  batchId?: string
}

export interface BatchPayment {
  amountCents: number
  date?: IsoDate
  reference?: string
  partnerCode?: string
  partnerName?: string
  memo?: string
  lines: RemittanceLine[]
}

/** A payment as it was found, with zero for any amount that could not be read. */
export interface FoundPayment extends BatchPayment {
  recordNumber: number
  /** The record of each line. */
  lineRecords: number[]
  problems: Problem[]
}

/** What a trailer states. Its seventeen digits can outgrow a double. */
export interface BatchTotals {
  payments: number
  lines: number
  deductions: number
  totalCents: bigint
}
