import { and, desc, eq, lt } from 'drizzle-orm'
import { fetchPage, type Page, type PageRequest } from '@/db/paging'
import { mailboxItems } from '@/db/schema/mailbox'
import { blobs } from '@/db/schema/storage'
import type { Context } from '@/lib/context'
import { cleanText } from '@/lib/core/text'
import type { Actor } from '@/lib/identity/actor'
import { itemsMatching, type MailboxFilter } from './mailbox-filter'
import { mailboxItemColumns, type MailboxItem } from './mailbox-item'

/** The organization's mailbox, newest first. */
export async function listItems(
  { db }: Context,
  actor: Actor,
  input: MailboxFilter & PageRequest = {},
): Promise<Page<MailboxItem>> {
  const where = and(
    itemsMatching(actor, input),
    input.after ? lt(mailboxItems.id, cleanText(input.after)) : undefined,
  )
  return fetchPage<MailboxItem>(
    input,
    (item) => item.id,
    (rowLimit) =>
      db
        .select(mailboxItemColumns)
        .from(mailboxItems)
        .innerJoin(blobs, eq(blobs.id, mailboxItems.blobId))
        .where(where)
        .orderBy(desc(mailboxItems.id))
        .limit(rowLimit),
  )
}
