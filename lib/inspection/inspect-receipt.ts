import { checkBalance } from '@/lib/core/check-balance'
import type { LockboxReceipt } from '@/lib/core/lockbox-receipt'
import type { Problem } from '@/lib/core/problems'
import type { InspectedDocument } from './inspection'

/** The money has come whatever the lines say, so lines that do not add up are only a warning. */
export function inspectReceipt(
  receipt: LockboxReceipt,
  type: string,
): { document: InspectedDocument; problems: Problem[] } {
  const {
    location,
    lockbox,
    checkNumber,
    reference = null,
    amountCents = null,
    date,
    payer,
    payee,
    memo,
    lines,
  } = receipt
  const description = `${checkNumber ? `Check ${checkNumber}` : 'Payment'} in lockbox ${lockbox || 'with no number'}`
  return {
    document: { type, description, location, reference, amountCents, date, payer, payee, memo, lines },
    problems: amountCents === null ? [] : checkBalance({ intent: 'advise', amountCents, lines, location }),
  }
}
