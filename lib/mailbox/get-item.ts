import { and, eq } from 'drizzle-orm'
import { mailboxItems } from '@/db/schema/mailbox'
import { blobs } from '@/db/schema/storage'
import type { Context } from '@/lib/context'
import { notFound } from '@/lib/core/app-error'
import { cleanText } from '@/lib/core/text'
import type { Actor } from '@/lib/identity/actor'
import { mailboxItemsVisibleTo } from './mailbox-access'
import { mailboxItemColumns, type MailboxItem } from './mailbox-item'

export async function findItemWithBlob(
  { db }: Context,
  actor: Actor,
  id: string,
): Promise<{ item: MailboxItem; blobId: string }> {
  const [found] = await db
    .select({ item: mailboxItemColumns, blobId: mailboxItems.blobId })
    .from(mailboxItems)
    .innerJoin(blobs, eq(blobs.id, mailboxItems.blobId))
    .where(and(eq(mailboxItems.id, cleanText(id)), mailboxItemsVisibleTo(actor)))
  if (!found) throw notFound('mailbox item')
  return found
}

export async function getItem(context: Context, actor: Actor, id: string): Promise<MailboxItem> {
  return (await findItemWithBlob(context, actor, id)).item
}
