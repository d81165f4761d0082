import { readAdjustmentReason } from '@/lib/core/adjustment-reasons'
import { isIsoDate } from '@/lib/core/dates'
import { LIMITS } from '@/lib/core/limits'
import { parseTypedCents } from '@/lib/core/money'
import type { TelephoneAuthorization } from '@/lib/core/payment-order'
import type { RemittanceLine } from '@/lib/core/remittance'
import type { DraftLine } from './draft-lines'
import { checkTelephone, readOptions, type DraftOptions, type FormPartner } from './draft-options'
import { describeUnreadable, totalLines, workOutLine } from './work-out-line'

export interface DraftPayment extends DraftOptions {
  reference: string
  memo: string
  /** Lines and amount are both kept, so that switching between them loses neither. */
  isOnAccount: boolean
  amount: string
  lines: DraftLine[]
}

/** Named as in the input of `submitPayment`, so that its problems find their fields. */
export const FIELD_NAMES = [
  'counterparty',
  'reference',
  'date',
  'memo',
  'telephone.givenBy',
  'telephone.givenAt',
  'sameDay',
  'amountCents',
  'lines',
] as const
export type FieldErrors = Partial<Record<(typeof FIELD_NAMES)[number], string>>

/** A draft that has passed its checks: what the review shows, and what is sent. */
export interface CheckedPayment {
  partner: FormPartner
  reference?: string
  date?: string
  sameDay?: boolean
  telephone?: TelephoneAuthorization
  memo?: string
  amountCents: number
  lines: RemittanceLine[]
  /** For each of `lines`, the place in the grid that it came from. */
  origins: LineOrigin[]
}

export interface LineOrigin {
  key: number
  /** For each adjustment, which of the draft line's deductions it was. */
  deductions: number[]
}

function toLines(draft: DraftLine): { line: RemittanceLine; origin: LineOrigin }[] {
  const { kind, grossCents, discountCents, deductionCents, paidCents = 0 } = workOutLine(draft)
  if (kind === 'blank') return []
  const { key } = draft
  const invoice = draft.invoice.trim()
  const deductions = deductionCents.flatMap((cents, index) => (cents > 0 ? [index] : []))
  const adjustments = deductions.map((index) => ({
    amountCents: -deductionCents[index]!,
    ...readAdjustmentReason(draft.deductions[index]!.reason),
  }))
  if (kind === 'deduction') {
    return adjustments.map((one, index) => ({
      line: { kind: 'adjustment', qualifier: 'IV', invoice, paidCents: one.amountCents, adjustments: [one] },
      origin: { key, deductions: [deductions[index]!] },
    }))
  }
  const qualifier = kind === 'credit_memo' ? 'CM' : 'IV'
  const amounts = { paidCents, grossCents, discountCents: discountCents || undefined, adjustments }
  return [{ line: { kind: 'item', qualifier, invoice, ...amounts }, origin: { key, deductions } }]
}

function checkAmount(text: string): string | undefined {
  if (text.trim() === '') return 'Enter the amount.'
  const cents = parseTypedCents(text)
  if (cents === undefined) return describeUnreadable(text)
  return cents > 0 ? undefined : 'The amount must be more than zero.'
}

function checkLines(lines: DraftLine[]): string | undefined {
  if (totalLines(lines).lineCount === 0) return 'Enter at least one invoice, or pay an amount on account.'
  return lines.some((line) => workOutLine(line).problems.length > 0) ? 'Correct the marked lines.' : undefined
}

function checkFields(draft: DraftPayment): FieldErrors {
  const atMost = (text: string, limit: number): string | undefined =>
    text.trim().length > limit
      ? `Use at most ${limit} characters. This has ${text.trim().length}.`
      : undefined
  const errors: FieldErrors = {
    counterparty: draft.partner ? undefined : 'Choose a partner from the list.',
    reference: atMost(draft.reference, LIMITS.referenceChars),
    date: !draft.date || isIsoDate(draft.date) ? undefined : 'Enter a whole date, or leave it empty.',
    memo: atMost(draft.memo, LIMITS.memoChars),
    ...checkTelephone(draft),
    ...(draft.isOnAccount ? { amountCents: checkAmount(draft.amount) } : { lines: checkLines(draft.lines) }),
  }
  return Object.fromEntries(Object.entries(errors).filter(([, message]) => message))
}

/** Checks only that the form can be read. The rules that protect the money are admission's. */
export function checkDraft(draft: DraftPayment): { payment: CheckedPayment } | { errors: FieldErrors } {
  const errors = checkFields(draft)
  if (!draft.partner || Object.keys(errors).length > 0) return { errors }
  const placed = draft.isOnAccount ? [] : draft.lines.flatMap(toLines)
  return {
    payment: {
      partner: draft.partner,
      reference: draft.reference.trim() || undefined,
      date: draft.date || undefined,
      ...readOptions(draft),
      memo: draft.memo.trim() || undefined,
      amountCents: draft.isOnAccount ? parseTypedCents(draft.amount)! : totalLines(draft.lines).paidCents,
      lines: placed.map(({ line }) => line),
      origins: placed.map(({ origin }) => origin),
    },
  }
}
