import { and, desc, eq, lt, sql, type SQL } from 'drizzle-orm'
import { z } from 'zod'
import { fetchPage, type Page, type PageRequest } from '@/db/paging'
import { mailboxItemPayments } from '@/db/schema/deliveries'
import { mailboxItems } from '@/db/schema/mailbox'
import { paymentLines, payments } from '@/db/schema/payments'
import { blobs } from '@/db/schema/storage'
import { isAnyOf } from '@/db/sets'
import type { Context } from '@/lib/context'
import { parseInput } from '@/lib/core/parse-input'
import { cleanText } from '@/lib/core/text'
import { MAILBOX_KINDS, MAILBOX_STATUSES } from '@/lib/core/vocabulary'
import type { Actor } from '@/lib/identity/actor'
import { mailboxItemsVisibleTo } from './mailbox-access'
import { mailboxItemColumns, type MailboxItem } from './mailbox-item'

export const mailboxFilter = z.object({
  kind: z.enum(MAILBOX_KINDS).optional(),
  status: z.enum(MAILBOX_STATUSES).optional(),
  /** Part of a title or a file name, or a whole payment reference or invoice number. */
  search: z.string().transform(cleanText).optional(),
})

export type MailboxFilter = z.input<typeof mailboxFilter>

/** Content is encrypted, so references and invoice numbers are found through the item's payments. */
function matches(search: string): SQL {
  const spellings = [search, search.toUpperCase()]
  return sql`(
    strpos(lower(${mailboxItems.title} || ' ' || ${mailboxItems.name}), lower(${search})) > 0
    or ${mailboxItems.id} in (
      select ${mailboxItemPayments.itemId} from ${mailboxItemPayments}
      where ${mailboxItemPayments.paymentId} in (
        select ${payments.id} from ${payments} where ${isAnyOf(payments.reference, spellings)}
        union all
        select ${paymentLines.paymentId} from ${paymentLines} where ${isAnyOf(paymentLines.invoice, spellings)})))`
}

/** The organization's mailbox, newest first. */
export async function listItems(
  { db }: Context,
  actor: Actor,
  input: MailboxFilter & PageRequest = {},
): Promise<Page<MailboxItem>> {
  const { kind, status, search } = parseInput(mailboxFilter, input)
  const where = and(
    mailboxItemsVisibleTo(actor),
    kind && eq(mailboxItems.kind, kind),
    status && eq(mailboxItems.status, status),
    search ? matches(search) : undefined,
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
