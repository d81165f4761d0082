import { and, eq, gt, sql, type SQL } from 'drizzle-orm'
import { alias } from 'drizzle-orm/pg-core'
import { banks, originators } from '@/db/schema/banks'
import { debitListLines } from '@/db/schema/debit-lists'
import { mailboxItems } from '@/db/schema/mailbox'
import { parties } from '@/db/schema/organizations'
import { entries } from '@/db/schema/origination'
import { accountVersions, agreements } from '@/db/schema/partners'
import { payments } from '@/db/schema/payments'
import { isAnyOf } from '@/db/sets'
import type { Context } from '@/lib/context'
import { toEastern, type IsoDate } from '@/lib/core/dates'
import { MECHANISM_NAMES, MECHANISMS } from '@/lib/core/mechanisms'
import type { DebitListFormat } from '@/lib/core/vocabulary'

/** A payment whose buyer's bank has not been told how it stands now. */
export interface OutOfStep {
  paymentId: string
  reference: string
  amountCents: number
  effectiveDate: IsoDate
  customerName: string
  originatorName: string
  companyId: string | null
  accountVersionId: string
  returnCount: number
  /** The bank that holds the buyer's account now, if it is on the network. */
  bankId: string | null
  format: DebitListFormat | null
  needsAdd: boolean
  /** The add that is no longer right, if there is one, and the item that carried it. */
  stale: typeof debitListLines.$inferSelect | null
  staleItem: { bankId: string; format: string } | null
}

const DEBIT_MECHANISMS = MECHANISM_NAMES.filter((name) => MECHANISMS[name].direction === 'debit')
const buyers = alias(parties, 'buyers')
const sellers = alias(parties, 'sellers')

/** The buyer's authorization stands, and the debit is still to come or on its way. */
const isAuthorized = sql`(${payments.status} in ('filed', 'sent') or (${agreements.status} = 'active' and (
  ${payments.status} = 'scheduled' or coalesce(${payments.pendingReason} not in ('approval', 'review'), false))))`

const returnCount = sql`(select count(*) from ${entries} where ${entries.settlementId} = ${payments.settlementId}
  and ${entries.status} = 'returned' and ${entries.kind} <> 'reversal')`

/** The last day of a window is kept spare, for a file that reaches the ACH network late. */
const lineFits = sql`(${debitListLines.accountVersionId} = ${payments.buyerAccountVersionId}
  and ${debitListLines.companyId} = ${originators.companyId}
  and ${debitListLines.returnCount} = ${returnCount}
  and ${payments.effectiveDate} >= ${debitListLines.firstDate} and ${payments.effectiveDate} < ${debitListLines.lastDate})`

/** Up to `limit` of the selected payments that call for an add, a delete or both, in id order. */
export function findOutOfStep({ db, clock }: Context, selected: SQL, limit: number): Promise<OutOfStep[]> {
  const today = toEastern(clock.now()).date
  const isListed = sql`${debitListLines.paymentId} is not null`
  const isStale = sql`(${isListed} and ${payments.status} not in ('settled', 'reversed') and not (${isAuthorized} and ${lineFits}))`
  // A date in the past moves before the payment is filed, and it is listed then.
  const isWanted = sql<boolean>`(${isAuthorized} and ${banks.debitListFormat} is not null
    and ${originators.id} is not null and ${payments.effectiveDate} >= ${today})`

  return db
    .select({
      paymentId: payments.id,
      reference: payments.reference,
      amountCents: payments.amountCents,
      effectiveDate: payments.effectiveDate,
      customerName: buyers.name,
      originatorName: sellers.name,
      companyId: originators.companyId,
      accountVersionId: accountVersions.id,
      returnCount: sql`${returnCount}`.mapWith(Number),
      bankId: banks.id,
      format: banks.debitListFormat,
      needsAdd: isWanted,
      stale: debitListLines,
      staleItem: { bankId: mailboxItems.organizationId, format: mailboxItems.format },
    })
    .from(payments)
    .innerJoin(accountVersions, eq(accountVersions.id, payments.buyerAccountVersionId))
    .innerJoin(agreements, eq(agreements.id, payments.agreementId))
    .innerJoin(buyers, eq(buyers.id, payments.buyerId))
    .innerJoin(sellers, eq(sellers.id, payments.sellerId))
    .leftJoin(originators, eq(originators.id, payments.originatorId))
    .leftJoin(banks, eq(banks.routingNumber, accountVersions.routingNumber))
    .leftJoin(debitListLines, and(eq(debitListLines.paymentId, payments.id), debitListLines.isOpen))
    .leftJoin(mailboxItems, eq(mailboxItems.id, debitListLines.itemId))
    .where(
      and(
        selected,
        isAnyOf(payments.mechanism, DEBIT_MECHANISMS),
        gt(payments.amountCents, 0),
        sql`(${isStale} or (not ${isListed} and ${isWanted}))`,
      ),
    )
    .orderBy(payments.id)
    .limit(limit)
}

/** False on a network where no bank uses the list, which then pays one small query for it. */
export async function areDebitListsInUse({ db }: Context): Promise<boolean> {
  const [row] = await db.execute<{ isInUse: boolean }>(sql`
    select exists (select from ${banks} where ${banks.debitListFormat} is not null)
      or exists (select from ${debitListLines} where ${debitListLines.isOpen}) as "isInUse"`)
  return row!.isInUse
}
