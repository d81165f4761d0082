import type { Direction } from '@/lib/formats/nacha/codes'

/** One return or one notification of change, as a bank reports it. */
export interface Report {
  kind: 'return' | 'change'
  code: string
  originalTraceNumber: string
  /** Our entry's id, if the banks kept it. */
  identification: string
  direction: Direction
  /** Zero for a change. */
  amountCents: number
  accountNumber: string
  receiverName: string
  /** Free text, or a change's corrected data. It can hold an account number. */
  information: string
}

/** Why a report needs a person. Matching it to an entry by hand can cure only some. */
export const QUEUE_REASONS = {
  no_match: { canMatch: true, cause: 'No entry of this bank has its trace number or its entry id.' },
  differs: {
    canMatch: true,
    cause: 'It names an entry, but its amount, account or direction is not that entry’s.',
  },
  ambiguous: { canMatch: true, cause: 'It fits more than one entry.' },
  refused: {
    canMatch: true,
    cause: 'The entry is in a file that this bank refused, and so should never have been sent.',
  },
  already_returned: { canMatch: true, cause: 'The entry was already returned, for another reason.' },
  dispute: {
    canMatch: false,
    cause:
      'It dishonors or contests an earlier return. Settle that between the banks, and tell your customer the outcome.',
  },
  odd_code: {
    canMatch: false,
    cause: 'Its code is not a return code. Ask the receiving bank for the reason, and key the return.',
  },
  other_change: {
    canMatch: false,
    cause: 'This kind of change corrects no account details. Pass it on to your customer.',
  },
  odd_data: {
    canMatch: false,
    cause:
      'The corrected data is not laid out as its code requires. Confirm it with the receiving bank, and key the change.',
  },
  bad_routing_number: {
    canMatch: false,
    cause: 'The new routing number fails its check. Confirm it with the receiving bank, and key the change.',
  },
  changed_since: {
    canMatch: false,
    cause:
      'The account has been changed since this entry was made. Ask your customer to check with the account’s owner.',
  },
} as const

export type QueueReason = keyof typeof QUEUE_REASONS
