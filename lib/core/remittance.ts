import type { IsoDate } from './dates'

/** A deduction (negative) or an addition (positive), as in an X12 ADX. */
export interface Adjustment {
  amountCents: number
  /** An X12 adjustment reason code, such as `04`. See `adjustment-reasons.ts`. */
  reason: string
  /** The debit memo or claim that it stands on. */
  reference?: string
  memo?: string
}

/**
 * One line of remittance. A payment's amount is the sum of its lines' `paidCents`, and where the gross
 * is given, `paidCents = grossCents - discountCents + adjustments`.
 */
export interface RemittanceLine {
  /** `adjustment` stands alone, apart from any invoice: it has one adjustment, equal to `paidCents`. */
  kind: 'item' | 'adjustment'
  /** What `invoice` is, as an X12 reference qualifier: `IV` for an invoice, `CM` for a credit memo. */
  qualifier: string
  /** Empty when the sender gave no number. */
  invoice: string
  paidCents: number
  grossCents?: number
  /** Positive. */
  discountCents?: number
  adjustments: Adjustment[]
  purchaseOrder?: string
  invoiceDate?: IsoDate
  memo?: string
}

/** A payment as its seller may see it. Every remittance format is written from this. */
export interface Remittance {
  paymentId: string
  reference: string
  amountCents: number
  effectiveDate: IsoDate
  /** How the money travels. `none` is remittance alone, and a `check` came through a bank's lockbox. */
  movement: 'debit' | 'credit' | 'check' | 'none'
  /** `code` is the customer code: the seller's own for this buyer. */
  buyer: { name: string; code?: string }
  /** `code` is the vendor code: the buyer's own for this seller. */
  seller: { name: string; code?: string }
  memo?: string
  lines: RemittanceLine[]
}
