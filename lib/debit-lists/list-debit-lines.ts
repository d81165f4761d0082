import { and, eq, gt } from 'drizzle-orm'
import { fetchPage, type Page, type PageRequest } from '@/db/paging'
import { debitListLines } from '@/db/schema/debit-lists'
import { mailboxItems } from '@/db/schema/mailbox'
import { parties } from '@/db/schema/organizations'
import { accountVersions } from '@/db/schema/partners'
import { payments } from '@/db/schema/payments'
import type { Context } from '@/lib/context'
import type { AuthorizedDebit } from '@/lib/core/authorized-debit'
import type { AccountType } from '@/lib/core/vocabulary'
import type { Actor } from '@/lib/identity/actor'
import { mailboxItemsVisibleTo } from '@/lib/mailbox/mailbox-access'

/** Only the file has the whole account number, so that reading it is always a recorded download. */
export interface DebitLine extends Omit<AuthorizedDebit, 'account'> {
  position: number
  accountType: AccountType
  lastFour: string
}

/** The lines of one of the actor's own debit lists, in the order of the file. Undefined for any other item. */
export async function listDebitLines(
  { db }: Context,
  actor: Actor,
  itemId: string,
  page: PageRequest = {},
): Promise<Page<DebitLine> | undefined> {
  if (
    (await db.$count(
      debitListLines,
      and(eq(debitListLines.itemId, itemId), eq(debitListLines.position, 0)),
    )) === 0
  )
    return undefined
  const { position, action, originatorName, companyId, firstDate, lastDate } = debitListLines
  const after = /^\d{1,9}$/.test(page.after ?? '') ? Number(page.after) : -1
  return fetchPage<DebitLine>(
    page,
    (line) => String(line.position),
    (limit) =>
      db
        .select({
          position,
          action,
          originatorName,
          companyId,
          firstDate,
          lastDate,
          customerName: parties.name,
          accountType: accountVersions.type,
          lastFour: accountVersions.lastFour,
          amountCents: payments.amountCents,
          reference: payments.reference,
        })
        .from(debitListLines)
        .innerJoin(mailboxItems, eq(mailboxItems.id, debitListLines.itemId))
        .innerJoin(payments, eq(payments.id, debitListLines.paymentId))
        .innerJoin(parties, eq(parties.id, payments.buyerId))
        .innerJoin(accountVersions, eq(accountVersions.id, debitListLines.accountVersionId))
        .where(and(mailboxItemsVisibleTo(actor), eq(debitListLines.itemId, itemId), gt(position, after)))
        .orderBy(position)
        .limit(limit),
  )
}
