import { and, eq, lte, sql, type SQL } from 'drizzle-orm'
import { originators } from '@/db/schema/banks'
import { accountVersions, agreements } from '@/db/schema/partners'
import { payments } from '@/db/schema/payments'
import { isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { MECHANISM_NAMES, MECHANISMS } from '@/lib/core/mechanisms'
import { sameDayLimitCents } from '@/lib/core/same-day'
import { formatsReceivedAt } from '@/lib/directory/bank-facts'
import { PAYMENTS_PER_BATCH, slicesByLines } from '@/lib/mailbox/batches'
import type { CutoffDates } from './cutoff'

export const isDebit = isAnyOf(
  payments.mechanism,
  MECHANISM_NAMES.filter((name) => MECHANISMS[name].direction === 'debit'),
)
const sellerOriginates = isAnyOf(
  payments.mechanism,
  MECHANISM_NAMES.filter((name) => MECHANISMS[name].originator === 'seller'),
)
export const receiverId = sql<string>`case when ${sellerOriginates} then ${payments.buyerId} else ${payments.sellerId} end`
export const receiverAccountVersionId = sql<string>`case when ${sellerOriginates}
  then ${payments.buyerAccountVersionId} else ${payments.sellerAccountVersionId} end`

export const ownAccountVersionId = sql<string>`case when ${sellerOriginates}
  then ${payments.sellerAccountVersionId} else ${payments.buyerAccountVersionId} end`

/** A payment that asked for Same Day goes so only on its own day. After that it is an ordinary one. */
export function goesSameDay({ sameDay }: CutoffDates): SQL<boolean> {
  if (!sameDay) return sql`false`
  return sql`(${payments.isSameDay} and ${payments.effectiveDate} = ${sameDay.date}
    and ${payments.amountCents} <= ${sameDayLimitCents(sameDay.date)})`
}

/** What a cutoff of this bank will take once its date comes. The query must join `agreements`. */
export function awaitsCutoff(bankId: string): SQL {
  return and(
    eq(payments.bankId, bankId),
    eq(payments.status, 'scheduled'),
    eq(agreements.status, 'active'),
    sql`not exists (select from ${originators} where ${originators.id} = ${payments.originatorId} and ${originators.isSuspended})`,
  )!
}

/**
 * Locks a bank's due payments in id order, then gives their ids in batches that fit in memory. A cursor
 * keeps the set in Postgres, and its order brings together those that can share a batch header.
 */
export async function* lockDuePayments(
  tx: Transaction,
  bankId: string,
  dates: CutoffDates,
): AsyncGenerator<string[]> {
  const isDue = dates.isSameDayOnly ? goesSameDay(dates) : lte(payments.effectiveDate, dates.effectiveDate)
  await tx.db.execute(sql`
    declare due_payments no scroll cursor for
    with due as materialized (
      select ${payments.id}, ${payments.lineCount}, ${payments.originatorId},
        ${isDebit} as is_debit, ${receiverAccountVersionId} as account_version_id,
        ${ownAccountVersionId} as own_version_id, ${goesSameDay(dates)} as is_same_day,
        ${payments.settlementId} is not null as was_filed
      from ${payments} join ${agreements} on ${agreements.id} = ${payments.agreementId}
      where ${awaitsCutoff(bankId)} and ${isDue}
      order by ${payments.id}
      for no key update of ${payments})
    select due.id, due.line_count as "lineCount"
    from due
    left join ${accountVersions} on ${accountVersions.id} = due.account_version_id
    order by due.is_same_day desc, due.originator_id, due.own_version_id, due.was_filed, due.is_debit,
      (due.line_count > 1 and 'CTX' = any(${formatsReceivedAt(accountVersions.routingNumber)})) is true, due.id`)

  for (;;) {
    const rows = await tx.db.execute<{ id: string; lineCount: number }>(
      sql.raw(`fetch ${PAYMENTS_PER_BATCH} from due_payments`),
    )
    for (const slice of slicesByLines(rows)) yield slice.map(({ id }) => id)
    if (rows.length < PAYMENTS_PER_BATCH) return
  }
}

/** A commit would do this too, but a cutoff may be one step of a longer transaction. */
export async function closeDuePayments(tx: Transaction): Promise<void> {
  await tx.db.execute(sql`close due_payments`)
}
