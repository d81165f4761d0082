import type { AchFormat } from '@/lib/core/vocabulary'

/** The codes are stored on entries, so one can be added but never renamed. */
export const FORMAT_REASONS = {
  one_line: 'The remittance is one line, which fits in the entry itself.',
  whole_remittance: 'Both banks handle CTX, so the whole remittance travels with the money.',
  on_account: 'There are no invoice lines, so the entry carries the payment reference.',
  originating_bank_lacks_ctx:
    'The originating bank does not handle CTX, so the entry carries a reference to the remittance in the mailbox.',
  receiving_bank_lacks_ctx:
    'The receiving bank does not handle CTX, so the entry carries a reference to the remittance in the mailbox.',
  receiving_bank_unknown:
    'The directory does not say that the receiving bank handles CTX, so the entry carries a reference to the remittance in the mailbox.',
  too_long_for_ctx:
    'The remittance is longer than the 9,999 addenda of a CTX, so the entry carries a reference to it in the mailbox.',
  ccd_only:
    'One of the banks does not handle CCD+, so the entry has no addenda and the remittance is in the mailbox alone.',
  reversal: 'A reversal has the entry class of the entry that it takes back.',
  prenote: 'A prenote tests the account, and carries no money and no remittance.',
  offset: "An offset balances its batch against the Originator's own account.",
} as const

export type FormatReason = keyof typeof FORMAT_REASONS

export interface FormatFacts {
  originates: readonly AchFormat[]
  /** Null for a bank that the directory does not know. */
  receives: readonly AchFormat[] | null
  lineCount: number
  /** It is one line, and that line with its deductions fits 80 characters. */
  fitsOneAddenda: boolean
  fitsCtx: boolean
}

export interface FormatChoice {
  format: AchFormat
  reason: FormatReason
  /** What the addenda hold. */
  carries: 'line' | 'interchange' | 'reference' | 'nothing'
}

const UNKNOWN_BANK_RECEIVES: readonly AchFormat[] = ['CCD+']

function handles(formats: readonly AchFormat[], format: AchFormat): boolean {
  // CCD+ is a CCD with one addenda, so a bank that handles it handles a plain one too.
  return formats.includes(format) || (format === 'CCD' && formats.includes('CCD+'))
}

function whyOnlyReference({ originates, receives, lineCount }: FormatFacts): FormatReason {
  if (lineCount === 0) return 'on_account'
  if (!handles(originates, 'CTX')) return 'originating_bank_lacks_ctx'
  if (!receives) return 'receiving_bank_unknown'
  return handles(receives, 'CTX') ? 'too_long_for_ctx' : 'receiving_bank_lacks_ctx'
}

/** The format that carries the most remittance between two banks. Undefined when they share none that fits. */
export function chooseFormat(facts: FormatFacts): FormatChoice | undefined {
  const both = (format: AchFormat): boolean =>
    handles(facts.originates, format) && handles(facts.receives ?? UNKNOWN_BANK_RECEIVES, format)

  if (both('CCD+') && facts.fitsOneAddenda) return { format: 'CCD+', reason: 'one_line', carries: 'line' }
  if (both('CTX') && facts.fitsCtx && (facts.lineCount > 0 || !both('CCD+')))
    return { format: 'CTX', reason: 'whole_remittance', carries: 'interchange' }
  if (both('CCD+')) return { format: 'CCD+', reason: whyOnlyReference(facts), carries: 'reference' }
  if (both('CCD')) return { format: 'CCD', reason: 'ccd_only', carries: 'nothing' }
  return undefined
}
