import type { AchFormat } from '@/lib/core/vocabulary'
import { draftBatch, type BatchDraft, type EntryDraft, type NewBatch } from '@/lib/formats/nacha/drafts'
import { NachaValueError } from '@/lib/formats/nacha/fields'
import type { LockedReversal } from '@/lib/reversals/lock-reversals'
import type { FormatReason } from './choose-format'
import type { Cutoff } from './cutoff'
import type { DuePayment } from './load-due-payments'
import type { ReceiverAccount } from './load-receiver-accounts'

/** The Company Entry Description of each kind's batches. The rules fix those of a retry and a reversal. */
export const ENTRY_DESCRIPTIONS = {
  original: 'PAYMENT',
  retry: 'RETRY PYMT',
  reversal: 'REVERSAL',
  prenote: 'PRENOTE',
} as const

type Subject =
  | { kind: 'original' | 'retry'; payment: DuePayment }
  | { kind: 'reversal'; reversal: LockedReversal }
  | { kind: 'prenote'; prenoteId: string }
  | { kind: 'offset' }

/** An entry that is ready for a file. */
export type PlannedEntry = Subject & {
  id: string
  settlementId: string | null
  originatorId: string
  accountVersionId: string
  format: AchFormat
  formatReason: FormatReason
  draft: EntryDraft
}

type BatchFacts = Omit<NewBatch, 'routingNumber' | 'offsetAccount'>

/** The header for these facts at this bank. A bank that wants balanced files settles it to `ownAccount`. */
export function draftBankBatch(
  { bank }: Cutoff,
  facts: BatchFacts,
  ownAccount: ReceiverAccount | undefined,
): BatchDraft {
  if (bank.wantsBalancedFiles && ownAccount?.routingNumber !== bank.routingNumber)
    throw new NachaValueError(
      "The Originator's own account, which the offset needs, is not at this bank or cannot be decrypted.",
    )
  return draftBatch({
    ...facts,
    routingNumber: bank.routingNumber,
    offsetAccount: bank.wantsBalancedFiles ? ownAccount : undefined,
  })
}
