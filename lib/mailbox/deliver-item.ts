import type { ActorStamp } from '@/db/schema/events'
import { mailboxItems } from '@/db/schema/mailbox'
import { insertMany } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { newId } from '@/lib/core/ids'
import type { MailboxKind } from '@/lib/core/vocabulary'
import { recordEvents } from '@/lib/events/record-events'
import { writeBlob, type Content, type StoredBlob } from '@/lib/storage/blobs'
import { mailboxEvent, type MailboxItem } from './mailbox-item'

interface ItemFacts {
  organizationId: string
  kind: MailboxKind
  format: string
  formatNote?: string
  name: string
  title: string
  paymentCount?: number
  amountCents?: number
  uploadId?: string
}

export interface NewItem extends ItemFacts {
  content: Content
}

export interface StoredItem extends ItemFacts {
  id: string
  blob: StoredBlob
}

export function newItemId(): string {
  return newId('item')
}

/** Puts one document in one organization's mailbox. */
export async function deliverItem(
  tx: Transaction,
  actor: ActorStamp,
  { content, ...facts }: NewItem,
): Promise<MailboxItem> {
  const blob = await writeBlob(tx, content)
  const [item] = await deliverStoredItems(tx, actor, [{ ...facts, id: newItemId(), blob }])
  return item!
}

/** Delivers any number of documents whose bytes are already stored. */
export async function deliverStoredItems(
  tx: Transaction,
  actor: ActorStamp,
  stored: readonly StoredItem[],
): Promise<MailboxItem[]> {
  const createdAt = tx.clock.now()
  const items = stored.map(({ id, kind, format, name, title, blob, ...rest }): MailboxItem => ({
    id,
    kind,
    format,
    name,
    title,
    formatNote: rest.formatNote ?? null,
    status: 'new',
    size: blob.size,
    sha256: blob.sha256,
    paymentCount: rest.paymentCount ?? null,
    amountCents: rest.amountCents ?? null,
    uploadId: rest.uploadId ?? null,
    createdAt,
    confirmedAt: null,
  }))
  await insertMany(
    tx.db,
    mailboxItems,
    stored.map(({ organizationId, blob }, i) => ({ ...items[i]!, organizationId, blobId: blob.id })),
  )
  await recordEvents(
    tx,
    actor,
    stored.map((item) => mailboxEvent(item, 'delivered', { kind: item.kind, format: item.format })),
  )
  return items
}
