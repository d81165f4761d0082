import { isError, type Problem } from '@/lib/core/problems'

/** Each can mean that a figure was not read, and so is missing from the sum. */
const UNREAD_CODES = new Set([
  'ambiguous_amount',
  'amount_too_large',
  'error_cell',
  'formula_not_calculated',
  'fraction_of_cent',
  'invalid_amount',
  'invalid_number',
  'merged_amount',
  'missing_value',
  'mixed_decimal_marks',
  'not_dollars',
  'too_many_cells',
  'value_lost',
])

export interface ReadPayment {
  amountCents: number
  problems: readonly Problem[] | null
}

/** Readers count an unreadable figure as zero in order to go on. Such a sum must not be shown as the file's. */
export function isAmountKnown({ problems }: ReadPayment): boolean {
  return !problems?.some((problem) => isError(problem) && UNREAD_CODES.has(problem.code))
}
