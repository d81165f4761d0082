import { and, eq } from 'drizzle-orm'
import { mailboxItems } from '@/db/schema/mailbox'
import { inTransaction, type Context } from '@/lib/context'
import { conflict } from '@/lib/core/app-error'
import { recordEvents } from '@/lib/events/record-events'
import { can, type Actor } from '@/lib/identity/actor'
import { readBlob, type Content } from '@/lib/storage/blobs'
import { findItemWithBlob } from './get-item'
import { mailboxEvent } from './mailbox-item'
import { rewriteRemittance } from './rewrite-remittance'

export interface Download {
  name: string
  /** Unknown for a copy that is written as it streams. */
  size?: number
  content: Content
}

/**
 * Hands over an item's bytes, or its remittance in another format, and records who took them. A viewer's
 * copy leaves the item `new`, so that whoever works from that status does not miss it.
 */
export async function downloadItem(
  context: Context,
  actor: Actor,
  input: { id: string; format?: string; version?: string; acceptsRefused?: boolean },
): Promise<Download> {
  const { item, blobId } = await findItemWithBlob(context, actor, input.id)
  const isRefused = item.status === 'refused'
  if (isRefused && !input.acceptsRefused) {
    throw conflict(
      'file_refused',
      'This file was refused and must not be sent. For a copy for your records, add ?refused=true.',
    )
  }
  // A job that sweeps a folder for the bank's usual names must not find this one.
  const name = isRefused ? `REFUSED-${item.name}.txt` : item.name
  const format = input.format ?? item.format
  const download =
    format === item.format && !input.version
      ? { name, size: item.size, content: readBlob(context, blobId) }
      : await rewriteRemittance(context, actor, item, { format, version: input.version })

  await inTransaction(context, async (tx) => {
    if (can(actor, 'pickUp')) {
      await tx.db
        .update(mailboxItems)
        .set({ status: 'downloaded' })
        .where(and(eq(mailboxItems.id, item.id), eq(mailboxItems.status, 'new')))
    }
    const subject = { id: item.id, organizationId: actor.organizationId }
    await recordEvents(tx, actor, [mailboxEvent(subject, 'downloaded', { format })])
  })
  return download
}
