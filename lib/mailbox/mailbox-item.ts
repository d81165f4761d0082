import { mailboxItems } from '@/db/schema/mailbox'
import { blobs } from '@/db/schema/storage'
import type { MailboxKind, MailboxStatus } from '@/lib/core/vocabulary'
import type { NewEvent } from '@/lib/events/record-events'

/** One immutable document waiting for one organization, as the API shows it. */
export interface MailboxItem {
  id: string
  kind: MailboxKind
  format: string
  /** Why a remittance is not in its owner's standing format. */
  formatNote: string | null
  name: string
  title: string
  status: MailboxStatus
  size: number
  sha256: string
  paymentCount: number | null
  amountCents: number | null
  uploadId: string | null
  createdAt: Date
  confirmedAt: Date | null
}

/** Select these from `mailboxItems` joined to `blobs` to get a `MailboxItem`. */
export const mailboxItemColumns = {
  id: mailboxItems.id,
  kind: mailboxItems.kind,
  format: mailboxItems.format,
  formatNote: mailboxItems.formatNote,
  name: mailboxItems.name,
  title: mailboxItems.title,
  status: mailboxItems.status,
  size: blobs.size,
  sha256: blobs.sha256,
  paymentCount: mailboxItems.paymentCount,
  amountCents: mailboxItems.amountCents,
  uploadId: mailboxItems.uploadId,
  createdAt: mailboxItems.createdAt,
  confirmedAt: mailboxItems.confirmedAt,
}

export type MailboxStep = 'delivered' | 'downloaded' | 'confirmed' | 'refused'

/** Only the owner sees what happens in its mailbox. */
export function mailboxEvent(
  { id, organizationId }: { id: string; organizationId: string },
  step: MailboxStep,
  data?: { kind?: MailboxKind; format: string },
): NewEvent {
  return { type: `mailbox_item.${step}`, subjectId: id, audience: [organizationId], data }
}
