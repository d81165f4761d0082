import { and, eq, inArray, lt } from 'drizzle-orm'
import { fetchPage, type Page, type PageRequest } from '@/db/paging'
import { invoices, mailboxItemInvoices } from '@/db/schema/invoices'
import { mailboxItems } from '@/db/schema/mailbox'
import type { Context } from '@/lib/context'
import { cleanText } from '@/lib/core/text'
import type { Actor } from '@/lib/identity/actor'
import { mailboxItemsVisibleTo } from '@/lib/mailbox/mailbox-access'
import { invoicesVisibleTo } from './invoice-access'
import { selectInvoices, type Invoice } from './invoice-view'

/** The invoices that one of the actor's own mailbox items tells of, as they stand now. */
export function listItemInvoices(
  context: Context,
  actor: Actor,
  itemId: string,
  page: PageRequest = {},
): Promise<Page<Invoice>> {
  const told = context.db
    .select({ id: mailboxItemInvoices.invoiceId })
    .from(mailboxItemInvoices)
    .innerJoin(mailboxItems, eq(mailboxItems.id, mailboxItemInvoices.itemId))
    .where(and(mailboxItemsVisibleTo(actor), eq(mailboxItems.id, itemId)))
  const where = and(
    invoicesVisibleTo(actor),
    inArray(invoices.id, told),
    page.after ? lt(invoices.id, cleanText(page.after)) : undefined,
  )
  return fetchPage<Invoice>(
    page,
    ({ id }) => id,
    (limit) => selectInvoices(context, where, limit),
  )
}
