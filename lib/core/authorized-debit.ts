import type { IsoDate } from './dates'
import type { AccountType } from './vocabulary'

/** One line of the list that tells a buyer's bank which debits to let through. */
export interface AuthorizedDebit {
  action: 'add' | 'delete'
  /** The bank's own customer's. */
  account: { id: string; routingNumber: string; number: string; type: AccountType }
  customerName: string
  originatorName: string
  companyId: string
  amountCents: number
  firstDate: IsoDate
  lastDate: IsoDate
  reference: string
}
