import type { ReactNode } from 'react'
import type { HoldKind, MailboxStatus, PaymentStatus, UploadStatus } from '@/lib/core/vocabulary'
import { Badge } from './badge'
import { HOLD_LABELS, MAILBOX_STATUS_WORDS, PAYMENT_STATUS_WORDS, UPLOAD_STATUS_WORDS } from './status-words'

export function PaymentStatusBadge({
  status,
  pendingReason,
}: {
  status: PaymentStatus
  pendingReason?: HoldKind | null
}): ReactNode {
  const { label, tone } = PAYMENT_STATUS_WORDS[status]
  return <Badge tone={tone}>{pendingReason ? HOLD_LABELS[pendingReason] : label}</Badge>
}

/** Also fits the outcome of one payment in an upload. */
export function UploadStatusBadge({ status }: { status: UploadStatus }): ReactNode {
  const { label, tone } = UPLOAD_STATUS_WORDS[status]
  return <Badge tone={tone}>{label}</Badge>
}

export function MailboxStatusBadge({ status }: { status: MailboxStatus }): ReactNode {
  const { label, tone } = MAILBOX_STATUS_WORDS[status]
  return <Badge tone={tone}>{label}</Badge>
}
