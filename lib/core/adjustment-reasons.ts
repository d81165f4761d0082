/** The X12 adjustment reasons in common use. The standard has hundreds, so others are kept as sent. */
export const ADJUSTMENT_REASONS: ReadonlyMap<string, string> = new Map([
  ['01', 'Wrong price'],
  ['02', 'Wrong allowance or charge'],
  ['03', 'Arithmetic error'],
  ['04', 'Damaged, not accepted'],
  ['05', 'Poor quality, not accepted'],
  ['06', 'Quantity disputed'],
  ['07', 'Wrong product'],
  ['08', 'Substituted product'],
  ['09', 'Wrong terms'],
  ['11', 'Damaged, returned'],
  ['12', 'Poor quality, returned'],
  ['16', 'Charge apart from an invoice'],
  ['19', 'Billed twice'],
  ['20', 'Balance declined'],
  ['24', 'Wrong discount'],
  ['26', 'Invoice cancelled'],
  ['50', 'Late charge'],
  ['51', 'Interest penalty'],
  ['52', 'Credit for an earlier overpayment'],
  ['53', 'Makes up an earlier underpayment'],
  ['54', 'Freight deducted'],
  ['55', 'Tax deducted'],
  ['56', 'Advertising allowance taken'],
  ['57', 'Volume discount'],
  ['59', 'Item not received'],
  ['71', 'Advertising allowance'],
  ['72', 'Authorized return'],
  ['74', 'Earlier adjustment changed'],
  ['75', 'Order not received'],
  ['76', 'Cash discount'],
  ['80', 'Overpayment'],
  ['81', 'Agreed credit'],
  ['86', 'Paid twice'],
  ['90', 'Early-payment allowance'],
  ['99', 'Shipped late'],
  ['A8', 'Promotion'],
  ['B2', 'Rebate'],
  ['CM', 'Covered by a credit memo'],
  ['CS', 'General adjustment'],
  ['E2', 'Covered by a debit memo'],
  ['H6', 'Partial payment'],
  ['L2', 'Discount'],
  ['L3', 'Penalty'],
  ['L7', 'Other deduction'],
  ['WO', 'Overpayment recovered'],
  ['ZZ', 'Agreed between the parties'],
])

export const GENERAL_ADJUSTMENT = 'CS'

/** `Wrong price (01)`. */
export function describeAdjustmentReason(code: string): string {
  return `${ADJUSTMENT_REASONS.get(code) ?? 'Other reason'} (${code})`
}

/** A reason as a person gives it: a code, one of the phrases above, or free words kept as the memo. */
export function readAdjustmentReason(text: string): { reason: string; memo?: string } {
  const typed = text.trim()
  const asCode = /^\d$/.test(typed) ? `0${typed}` : typed.toUpperCase()
  if (/^[0-9A-Z]{2}$/.test(asCode)) return { reason: asCode }
  for (const [reason, phrase] of ADJUSTMENT_REASONS) {
    const spellings = [phrase, describeAdjustmentReason(reason)]
    if (spellings.some((spelling) => spelling.toLowerCase() === typed.toLowerCase())) return { reason }
  }
  return { reason: GENERAL_ADJUSTMENT, memo: typed || undefined }
}
