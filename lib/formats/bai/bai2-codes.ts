type Codes = Readonly<Record<string, string>>

export const GROUP_STATUSES: Codes = { 1: 'Update', 2: 'Deletion', 3: 'Correction', 4: 'Test' }

export const DATE_MODIFIERS: Codes = {
  1: 'Interim, previous day',
  2: 'Final, previous day',
  3: 'Interim, same day',
  4: 'Final, same day',
}

export const FUNDS_TYPES: Codes = {
  0: 'Available at once',
  1: 'Available in one day',
  2: 'Available in two or more days',
  S: 'Split by days until available',
  D: 'Spread over several days',
  V: 'Available on a value date',
  Z: 'Availability unknown',
}

export const TYPE_CODES: Codes = {
  '010': 'Opening ledger balance',
  '015': 'Closing ledger balance',
  '040': 'Opening available balance',
  '045': 'Closing available balance',
  100: 'Total credits',
  110: 'Total lockbox deposits',
  115: 'Lockbox deposit',
  116: 'Item in a lockbox deposit',
  118: 'Lockbox adjustment',
  140: 'Total ACH credits',
  142: 'ACH credit received',
  143: 'Item in an ACH deposit',
  145: 'ACH concentration credit',
  163: 'Total corporate trade payment credits',
  164: 'Corporate trade payment credit',
  165: 'Preauthorized ACH credit',
  166: 'ACH settlement credit',
  167: 'Total ACH settlement credits',
  168: 'ACH return or adjustment credit',
  169: 'Other ACH credit',
  195: 'Incoming wire',
  252: 'Reversal of a debit',
  256: 'Total ACH return credits',
  257: 'ACH return credit',
  400: 'Total debits',
  445: 'ACH concentration debit',
  450: 'Total ACH debits',
  451: 'ACH debit received',
  452: 'Item in an ACH disbursement',
  455: 'Preauthorized ACH debit',
  463: 'Total corporate trade payment debits',
  464: 'Corporate trade payment debit',
  466: 'ACH settlement debit',
  467: 'Total ACH settlement debits',
  468: 'ACH return or adjustment debit',
  469: 'Other ACH debit',
  552: 'Reversal of a credit',
  555: 'Deposited item returned',
  556: 'Total ACH return debits',
  557: 'ACH return debit',
  890: 'Information only',
}

export type TypeCodeKind = 'balance' | 'credit' | 'debit' | 'loan' | 'other'

/** The last code of each range. */
const RANGES: readonly (readonly [number, TypeCodeKind])[] = [
  [99, 'balance'],
  [399, 'credit'],
  [699, 'debit'],
  [799, 'loan'],
  [899, 'other'],
  [919, 'balance'],
  [959, 'credit'],
  [999, 'debit'],
]

export function kindOfTypeCode(code: string): TypeCodeKind {
  return (/^\d{3}$/.test(code) && RANGES.find(([last]) => Number(code) <= last)?.[1]) || 'other'
}

/** `ACH credit received (142)`. A code that is not listed is named by its range. */
export function describeTypeCode(code: string): string {
  if (!/^\d{3}$/.test(code)) return 'Transaction of no known kind'
  const kind = kindOfTypeCode(code)
  return `${TYPE_CODES[code] ?? kind[0]!.toUpperCase() + kind.slice(1)} (${code})`
}
