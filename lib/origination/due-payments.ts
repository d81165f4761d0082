import { and, eq, lte, sql, type SQL } from 'drizzle-orm'
import { accountVersions, agreements } from '@/db/schema/partners'
import { payments } from '@/db/schema/payments'
import { isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import type { IsoDate } from '@/lib/core/dates'
import { MECHANISM_NAMES, MECHANISMS } from '@/lib/core/mechanisms'
import { formatsReceivedAt } from '@/lib/directory/bank-facts'
import { PAYMENTS_PER_BATCH, slicesByLines } from '@/lib/mailbox/batches'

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

/** What a cutoff of this bank will take once its date comes. The query must join `agreements`. */
export function awaitsCutoff(bankId: string): SQL {
  return and(eq(payments.bankId, bankId), eq(payments.status, 'scheduled'), eq(agreements.status, 'active'))!
}

/**
 * Locks a bank's due payments in id order, then gives their ids in batches that fit in memory. A cursor
 * keeps the set in Postgres, and its order brings together those that can share a batch header.
 */
export async function* lockDuePayments(
  tx: Transaction,
  bankId: string,
  upTo: IsoDate,
): AsyncGenerator<string[]> {
  await tx.db.execute(sql`
    declare due_payments no scroll cursor for
    with due as materialized (
      select ${payments.id}, ${payments.lineCount}, ${payments.originatorId},
        ${isDebit} as is_debit, ${receiverAccountVersionId} as account_version_id
      from ${payments} join ${agreements} on ${agreements.id} = ${payments.agreementId}
      where ${awaitsCutoff(bankId)} and ${lte(payments.effectiveDate, upTo)}
      order by ${payments.id}
      for no key update of ${payments})
    select due.id, due.line_count as "lineCount"
    from due
    left join ${accountVersions} on ${accountVersions.id} = due.account_version_id
    order by due.originator_id, due.is_debit, (due.line_count > 1 and 'CTX' = any(${formatsReceivedAt(accountVersions.routingNumber)})) is true, due.id`)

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
