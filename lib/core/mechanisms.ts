import type { Side } from './payment-order'

export const MECHANISM_NAMES = [
  'hybrid',
  'credit',
  'seller_released',
  'bank_advised',
  'preauthorized',
] as const
export type MechanismName = (typeof MECHANISM_NAMES)[number]

export interface Mechanism {
  label: string
  summary: string
  startedBy: Side
  waitsFor: 'nothing' | 'release' | 'notice'
  /** Whose bank gets the ACH file. That side is the Originator, and the other is the Receiver. */
  originator: Side
  direction: 'debit' | 'credit'
  remittanceTo: 'seller' | 'sellers_bank'
}

/** All that differs between the mechanisms. Code asks this table and never tests a mechanism's name. */
export const MECHANISMS: Record<MechanismName, Mechanism> = {
  hybrid: {
    label: 'Hybrid',
    summary: "The buyer says what to pay and when, and the seller's bank collects it.",
    startedBy: 'buyer',
    waitsFor: 'nothing',
    originator: 'seller',
    direction: 'debit',
    remittanceTo: 'seller',
  },
  credit: {
    label: 'Credit',
    summary: "The buyer says what to pay and when, and the buyer's own bank sends it.",
    startedBy: 'buyer',
    waitsFor: 'nothing',
    originator: 'buyer',
    direction: 'credit',
    remittanceTo: 'seller',
  },
  seller_released: {
    label: 'Seller released',
    summary: 'The buyer says what to pay, and the seller reads the remittance before its bank collects.',
    startedBy: 'buyer',
    waitsFor: 'release',
    originator: 'seller',
    direction: 'debit',
    remittanceTo: 'seller',
  },
  bank_advised: {
    label: 'Bank advised',
    summary: "The buyer says what to pay, and the seller's bank collects it and passes the remittance on.",
    startedBy: 'buyer',
    waitsFor: 'nothing',
    originator: 'seller',
    direction: 'debit',
    remittanceTo: 'sellers_bank',
  },
  preauthorized: {
    label: 'Preauthorized',
    summary: 'The seller collects what is owed, after a notice that gives the buyer time to stop it.',
    startedBy: 'seller',
    waitsFor: 'notice',
    originator: 'seller',
    direction: 'debit',
    remittanceTo: 'seller',
  },
}

export function otherSide(side: Side): Side {
  return side === 'buyer' ? 'seller' : 'buyer'
}
