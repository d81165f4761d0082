/** The words that invoices, cash application and their screens share. */

/** Days count from the invoice date. */
export interface PaymentTerms {
  netDays: number
  /** Soonest first. 200 basis points are 2%. */
  discounts: { days: number; basisPoints: number }[]
  /** Added to every deadline, so that a buyer loses no float by giving up checks. */
  extraDays: number
}

export const RECEIPT_SOURCES = ['payment', 'lockbox', 'ach'] as const
export type ReceiptSource = (typeof RECEIPT_SOURCES)[number]

/** Lines are matched while it is `expected`, posted once it is `received`, and undone if it becomes `void`. */
export const RECEIPT_STATUSES = ['expected', 'received', 'void'] as const
export type ReceiptStatus = (typeof RECEIPT_STATUSES)[number]

/** `matched` needed nobody, and `resolved` is a person's decision. The other two are exceptions. */
export const LINE_STATES = ['matched', 'resolved', 'suggested', 'unmatched'] as const
export type LineState = (typeof LINE_STATES)[number]

export const MATCH_BASES = ['number', 'loose_number', 'purchase_order'] as const
export type MatchBasis = (typeof MATCH_BASES)[number]

/** A `write_off` is a deduction that the seller accepted. */
export const POSTING_KINDS = ['cash', 'discount', 'write_off'] as const
export type PostingKind = (typeof POSTING_KINDS)[number]

export const DEDUCTION_KINDS = ['short_payment', 'unearned_discount', 'deduction'] as const
export type DeductionKind = (typeof DEDUCTION_KINDS)[number]

/** `repaid`: a later payment made it good. `void`: its receipt came back, or its line was undone. */
export const DEDUCTION_STATUSES = ['open', 'accepted', 'disputed', 'repaid', 'void'] as const
export type DeductionStatus = (typeof DEDUCTION_STATUSES)[number]
