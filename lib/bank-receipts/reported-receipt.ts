import type { IsoDate } from '@/lib/core/dates'
import { LIMITS } from '@/lib/core/limits'
import { formatCents, sumCents } from '@/lib/core/money'
import type { NamedAccount, PartyClues } from '@/lib/core/payment-order'
import { errorAt, warningAt, type Problem } from '@/lib/core/problems'
import type { RemittanceLine } from '@/lib/core/remittance'
import { cleanText, countOf, shorten } from '@/lib/core/text'

/** Money that a bank's file says has arrived, whatever the file's format. */
export interface ReportedReceipt {
  location: string
  source: 'lockbox' | 'ach'
  movement: 'check' | 'credit'
  /** Whose it is: one or both. */
  account?: NamedAccount
  lockbox?: string
  payer: PartyClues
  reference?: string
  checkNumber?: string
  traceNumber?: string
  /** An ACH entry's identification number, which is the entry's id if Remitbox wrote it. */
  identification?: string
  amountCents: number
  date?: IsoDate
  memo?: string
  lines: RemittanceLine[]
  /** An error among them rejects this receipt alone. */
  problems: Problem[]
}

export interface ReceiptFile {
  receipts: ReportedReceipt[]
  /** An error among them rejects the whole file. */
  problems: Problem[]
}

export const TOO_MANY_RECEIPTS = errorAt(
  'file',
  'too_many_receipts',
  `A file can hold ${countOf(LIMITS.receiptsPerFile, 'receipt')} at most. Split it and send the parts.`,
)

/** The codes of the problems that belong to one receipt, and not to its file. */
export const RECEIPT_PROBLEMS = new Set([
  'ambiguous_customer',
  'duplicate',
  'not_positive',
  'own_payment',
  'unbalanced_receipt',
  'unknown_customer',
  'unreadable_remittance',
])

/** How lockbox, check, trace and reference numbers are compared, since banks pad them with zeros. */
export function numberKey(text: string): string {
  return cleanText(text).toUpperCase().replace(/^0+/, '')
}

/** Only a warning, since the money has arrived whatever its lines say. */
function checkLines({ lines, amountCents, location }: ReportedReceipt): Problem[] {
  const linesCents = sumCents(lines, (line) => line.paidCents)
  if (lines.length === 0 || linesCents === amountCents) return []
  const message = `It is for ${formatCents(amountCents)}, but its lines add up to ${formatCents(linesCents)}. Your customer gets the difference as an exception.`
  return [warningAt(location, 'unbalanced_receipt', message)]
}

/** Makes a receipt fit to store and to show its seller. A keyed memo can repeat the payer's account number. */
export function tidyReceipt(receipt: ReportedReceipt): ReportedReceipt {
  const secret = receipt.payer.account?.number?.replace(/^0+/, '') ?? ''
  const clean = (text: string | undefined): string | undefined =>
    cleanText(secret.length > 4 ? (text ?? '').replaceAll(secret, `...${secret.slice(-4)}`) : (text ?? '')) ||
    undefined
  const brief = (text: string | undefined, length: number): string | undefined => {
    const whole = clean(text)
    return whole && shorten(whole, length)
  }
  const { payer, lines, problems, amountCents, location } = receipt
  const notMoney = errorAt(
    location,
    'not_positive',
    'A receipt must be for more than zero. Tell your customer of this item yourself.',
  )
  return {
    ...receipt,
    payer: { ...payer, name: brief(payer.name, LIMITS.nameChars) },
    reference: clean(receipt.reference),
    checkNumber: clean(receipt.checkNumber),
    memo: brief(receipt.memo, LIMITS.memoChars),
    lines: lines.map((line) => ({
      ...line,
      qualifier: cleanText(line.qualifier),
      invoice: cleanText(line.invoice),
      purchaseOrder: clean(line.purchaseOrder),
      memo: brief(line.memo, LIMITS.memoChars),
      adjustments: line.adjustments.map((adjustment) => ({
        ...adjustment,
        reason: cleanText(adjustment.reason),
        reference: clean(adjustment.reference),
        memo: brief(adjustment.memo, LIMITS.memoChars),
      })),
    })),
    problems: amountCents > 0 ? [...problems, ...checkLines(receipt)] : [notMoney],
  }
}
