import type { Remittance } from '@/lib/core/remittance'
import type { RemittanceSettings } from '@/lib/core/remittance-settings'

/** An account of the seller's own. No writer is ever given a buyer's. */
export interface DepositAccount {
  routingNumber: string
  number: string
}

export interface DepositedRemittance extends Remittance {
  /**
   * Where this payment goes, since a seller can have several accounts. Only a bank format is given it,
   * and remittance alone has none.
   */
  account?: DepositAccount
}

/** Whom a file of remittance is for: a seller, or the bank that gets it on the seller's behalf. */
export interface Addressee extends RemittanceSettings {
  name: string
  ediId: string
  /** The first payment's account, or with none the seller's first, for a file's header. Only a bank format is given it. */
  account?: DepositAccount
  /** `advice` tells of payments that may still be to come. `receipts` is money that the bank has sent. */
  purpose: 'advice' | 'receipts'
  /** The day that a file of receipts is for. */
  receiptsDate?: string
}
