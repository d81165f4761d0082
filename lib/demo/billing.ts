import type { TermedInvoice } from '@/lib/core/payment-terms'
import type { CompanyKey } from './cast'

/** The company that sends its invoices through the network. */
export const BILLER = 'nonesuch' satisfies CompanyKey

/** An invoice that was sent, and that its buyer has yet to pay. */
export interface Bill extends TermedInvoice {
  number: string
  purchaseOrder: string
}
