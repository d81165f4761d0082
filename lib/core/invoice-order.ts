import type { IsoDate } from './dates'
import type { PartyClues } from './payment-order'
import type { Problem } from './problems'
import type { PaymentTerms } from './receivables'

export const INVOICE_STATUSES = ['open', 'paid', 'cancelled'] as const
export type InvoiceStatus = (typeof INVOICE_STATUSES)[number]

export const INVOICE_CHANGES = ['issued', 'corrected', 'cancelled'] as const
export type InvoiceChange = (typeof INVOICE_CHANGES)[number]

/** All that a correction can change. */
export interface InvoiceContent {
  /** Negative for a credit memo. */
  amountCents: number
  invoiceDate: IsoDate
  dueDate: IsoDate
  purchaseOrder: string | null
  terms: PaymentTerms | null
  memo: string | null
}

export type InvoiceOrderField = 'customer' | 'number' | keyof InvoiceContent

/**
 * What every reader, the form and the API hand to the admission of invoices. On an invoice that is already
 * there, a field that is left out stays as it is, and one that is null goes back to its default.
 */
export interface InvoiceOrder {
  location: string
  locate?: (field: InvoiceOrderField) => string | undefined
  /**
   * `save` issues or corrects, and `issue` never corrects. `replace` may follow its original in one file.
   * Only `correct`, which is aimed at one invoice as it stands, can bring back an earlier version.
   */
  intent: 'save' | 'issue' | 'replace' | 'correct' | 'cancel'
  /** Checked as if live, and stores nothing. */
  isTest?: boolean
  customer: PartyClues
  number: string
  amountCents: number
  invoiceDate: IsoDate
  dueDate?: IsoDate | null
  purchaseOrder?: string | null
  terms?: PaymentTerms | string | null
  memo?: string | null
  /** Why it is cancelled. The buyer reads this. */
  reason?: string
  /** What the reader found. An error rejects the invoice. */
  problems: Problem[]
}

/** What became of the invoices in an upload, or for a draft, what would. */
export interface InvoiceCounts extends Record<InvoiceChange, number> {
  accepted: number
  rejected: number
  duplicates: number
  /** Among the accepted, and in no other count. */
  tests: number
  /** Among the rejected: those with no error of their own, in a file that is all or nothing. */
  withheld: number
  issuedCents: number
}
