import { MECHANISMS, otherSide, type MechanismName } from './mechanisms'
import type { Side } from './payment-order'
import type { PaymentTerms } from './receivables'

/** The terms that either side may propose. Accounts and codes are not among them: each side picks its own. */
export interface SharedTerms {
  mechanism: MechanismName
  limitCents: number | null
  noticeDays: number
  expectsDebitFlag: boolean
  usesOldAdjustmentSign: boolean
  allowsTelephone: boolean
  requiresPrenote: boolean
  sendsZeroDollarEntries: boolean
  paymentTerms: PaymentTerms | null
  collectsOnDueDate: boolean
}

export const USUAL_TERMS: SharedTerms = {
  mechanism: 'hybrid',
  limitCents: null,
  noticeDays: 0,
  expectsDebitFlag: false,
  usesOldAdjustmentSign: false,
  allowsTelephone: false,
  requiresPrenote: false,
  sendsZeroDollarEntries: false,
  paymentTerms: null,
  collectsOnDueDate: false,
}

/** The notice that a form or a file suggests, where notice is needed. */
export const USUAL_NOTICE_DAYS = 2

/** What a company calls a partner, by the side that it takes itself. */
export const PARTNER_WORDS: Record<Side, { partner: string; code: string }> = {
  buyer: { partner: 'supplier', code: 'vendor code' },
  seller: { partner: 'customer', code: 'customer code' },
}

export function sharedTermsOf(source: SharedTerms): SharedTerms {
  const keys = Object.keys(USUAL_TERMS) as (keyof SharedTerms)[]
  return { ...USUAL_TERMS, ...Object.fromEntries(keys.map((key) => [key, source[key]])) }
}

/** Whether the seller can start a debit that the buyer has not approved, and so must give notice. */
export function needsNotice(terms: Pick<SharedTerms, 'mechanism' | 'allowsTelephone'>): boolean {
  return MECHANISMS[terms.mechanism].waitsFor === 'notice' || terms.allowsTelephone
}

/** A telephone authorization runs as a debit, and adds nothing where the seller starts debits anyway. */
export function canTakeTelephone(mechanism: MechanismName): boolean {
  const { direction, startedBy } = MECHANISMS[mechanism]
  return direction === 'debit' && startedBy === 'buyer'
}

export const COLLECTION_REMEDY = 'Invoices are collected on their due date only under preauthorized debits.'

/** Only a seller that may start debits by itself can have them started for it. */
export function canCollectOnDueDate(mechanism: MechanismName): boolean {
  return MECHANISMS[mechanism].startedBy === 'seller'
}

export function receiverOf(mechanism: MechanismName): Side {
  return otherSide(MECHANISMS[mechanism].originator)
}
