import { and, isNotNull, sql, type Column, type SQL } from 'drizzle-orm'
import { mailboxItemPayments } from '@/db/schema/deliveries'
import { mailboxItems } from '@/db/schema/mailbox'
import { holds, payments } from '@/db/schema/payments'
import { isAnyOf } from '@/db/sets'
import { MECHANISM_NAMES, MECHANISMS } from '@/lib/core/mechanisms'
import type { MailboxKind } from '@/lib/core/vocabulary'

// `offset 0` keeps each test below a look-up by payment. Postgres has no statistics on payments that were
// just inserted, so it takes them for a few, and as a join it would read the other table once for each.

function isInMailbox(owner: Column, kind: MailboxKind): SQL {
  return sql`exists (
    select from ${mailboxItemPayments}
    where ${mailboxItemPayments.paymentId} = ${payments.id} and (
      select ${mailboxItems.kind} = ${kind} and ${mailboxItems.organizationId} = ${owner}
      from ${mailboxItems} where ${mailboxItems.id} = ${mailboxItemPayments.itemId})
    offset 0)`
}

export const sellerHasRemittance = isInMailbox(payments.sellerId, 'remittance')
export const bankHasRemittance = isInMailbox(payments.bankId, 'remittance')

/** A buyer's first notice about such a payment is always its debit notice. */
export const owesDebitNotice = sql`(${payments.noticeDays} is not null and not ${isInMailbox(payments.buyerId, 'notice')})`
export const buyerHasDebitNotice = sql`(${payments.noticeDays} is not null and ${isInMailbox(payments.buyerId, 'notice')})`

export const isWithheld = sql`exists (
  select from ${holds}
  where ${holds.paymentId} = ${payments.id}
    and ${holds.clearedAt} is null and ${holds.kind} in ('approval', 'review')
  offset 0)`

/** Remittance alone has no bank to pass through. */
export const goesThroughBank = and(
  isNotNull(payments.bankId),
  isAnyOf(
    payments.mechanism,
    MECHANISM_NAMES.filter((name) => MECHANISMS[name].remittanceTo === 'sellers_bank'),
  ),
)!
