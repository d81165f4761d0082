import { directionOf } from './codes'

const HASH_MODULUS = 10_000_000_000

/** What a batch control or a file control states about the entries before it. */
export interface Totals {
  entryCount: number
  /** Entries and addenda together. */
  recordCount: number
  entryHash: number
  debitCents: number
  creditCents: number
}

export interface Countable {
  transactionCode: string
  routingNumber: string
  amountCents: number
  addendaCount: number
}

export function emptyTotals(): Totals {
  return { entryCount: 0, recordCount: 0, entryHash: 0, debitCents: 0, creditCents: 0 }
}

export function addToTotals(totals: Totals, entry: Countable): void {
  totals.entryCount++
  totals.recordCount += 1 + entry.addendaCount
  totals.entryHash = (totals.entryHash + (Number(entry.routingNumber.slice(0, 8)) || 0)) % HASH_MODULUS
  if (directionOf(entry.transactionCode) === 'debit') totals.debitCents += entry.amountCents
  else totals.creditCents += entry.amountCents
}
