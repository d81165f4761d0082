import { and, eq } from 'drizzle-orm'
import { mailboxItems } from '@/db/schema/mailbox'
import { blobs } from '@/db/schema/storage'
import type { Context } from '@/lib/context'
import { LIMITS } from '@/lib/core/limits'
import type { Actor } from '@/lib/identity/actor'
import { mailboxItemsVisibleTo } from './mailbox-access'
import { mailboxItemColumns, type MailboxItem } from './mailbox-item'

/** The answers to one of the actor's own uploads, in the order in which they were written. */
export function listAcknowledgments({ db }: Context, actor: Actor, uploadId: string): Promise<MailboxItem[]> {
  return db
    .select(mailboxItemColumns)
    .from(mailboxItems)
    .innerJoin(blobs, eq(blobs.id, mailboxItems.blobId))
    .where(and(mailboxItemsVisibleTo(actor), eq(mailboxItems.uploadId, uploadId)))
    .orderBy(mailboxItems.id)
    .limit(LIMITS.pageSize)
}
