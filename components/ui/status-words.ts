import type { HoldKind, MailboxStatus, PaymentStatus, UploadStatus } from '@/lib/core/vocabulary'
import type { Tone } from './tone'

export interface StatusWords {
  label: string
  tone: Tone
}

export const PAYMENT_STATUS_WORDS: Record<PaymentStatus, StatusWords> = {
  pending: { label: 'Pending', tone: 'warning' },
  scheduled: { label: 'Scheduled', tone: 'neutral' },
  filed: { label: 'In bank file', tone: 'info' },
  sent: { label: 'Sent', tone: 'info' },
  settled: { label: 'Settled', tone: 'success' },
  cancelled: { label: 'Cancelled', tone: 'neutral' },
  returned: { label: 'Returned', tone: 'danger' },
  reversed: { label: 'Reversed', tone: 'danger' },
  advised: { label: 'Remittance only', tone: 'neutral' },
  offset: { label: 'Offset', tone: 'neutral' },
}

export const HOLD_LABELS: Record<HoldKind, string> = {
  approval: 'Needs approval',
  review: 'Needs review',
  release: 'Needs release',
  prenote: 'Verifying account',
}

export const UPLOAD_STATUS_WORDS: Record<UploadStatus, StatusWords> = {
  checking: { label: 'Checking', tone: 'info' },
  draft: { label: 'Not submitted', tone: 'warning' },
  discarded: { label: 'Discarded', tone: 'neutral' },
  processing: { label: 'Processing', tone: 'info' },
  accepted: { label: 'Accepted', tone: 'success' },
  partial: { label: 'Partly accepted', tone: 'warning' },
  rejected: { label: 'Rejected', tone: 'danger' },
  duplicate: { label: 'Duplicate', tone: 'neutral' },
}

export const MAILBOX_STATUS_WORDS: Record<MailboxStatus, StatusWords> = {
  new: { label: 'New', tone: 'info' },
  downloaded: { label: 'Downloaded', tone: 'warning' },
  confirmed: { label: 'Confirmed', tone: 'success' },
  refused: { label: 'Refused', tone: 'danger' },
}

/** A table of statuses as the options of a list's filter. */
export function statusOptions(words: Record<string, StatusWords>): { value: string; label: string }[] {
  return Object.entries(words).map(([value, { label }]) => ({ value, label }))
}
