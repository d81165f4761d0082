import { and, eq, gt, inArray, isNotNull, ne, not, or, sql, type SQL, type SQLWrapper } from 'drizzle-orm'
import type { ActorStamp } from '@/db/schema/events'
import { accountVersions, agreementVersions } from '@/db/schema/partners'
import { payments } from '@/db/schema/payments'
import type { Transaction } from '@/lib/context'
import type { Side } from '@/lib/core/payment-order'
import { SIDES } from '@/lib/core/vocabulary'
import { lockPayments } from '@/lib/payments/act-on-payments'
import { markCancelled } from '@/lib/payments/cancel-payments'

/** An agreement's payments that are not yet filed. */
export function waitsUnder(agreementId: string): SQL {
  return and(eq(payments.agreementId, agreementId), inArray(payments.status, ['pending', 'scheduled']))!
}

/**
 * The payments that a version's terms do not authorize. A payment's mechanism and accounts were fixed at
 * admission, so it cannot follow a change of them. Longer notice is not here: notice that was given stands.
 */
export function isUnauthorizedBy(
  versionId: string | SQLWrapper,
  pinnedAccounts: readonly Side[] = SIDES,
): SQL<boolean> {
  const terms = agreementVersions
  const usesAnotherAccount = (side: Side): SQL => sql`${terms[`${side}AccountId`]} <>
    (select ${accountVersions.accountId} from ${accountVersions}
     where ${accountVersions.id} = ${payments[`${side}AccountVersionId`]})`
  const differs = or(
    ne(payments.mechanism, terms.mechanism),
    ...pinnedAccounts.map(usesAnotherAccount),
    gt(payments.amountCents, terms.limitCents),
    and(isNotNull(payments.telephone), not(terms.allowsTelephone)),
  )
  return sql`exists (select from ${terms} where ${terms.id} = ${versionId} and ${differs})`
}

/** Cancels waiting payments and counts them. One that a racing cutoff locked first is filed, and is left. */
export async function cancelWaiting(
  tx: Transaction,
  actor: ActorStamp,
  where: SQL,
  reason: string,
): Promise<number> {
  const locked = await lockPayments(tx, where)
  if (locked.length > 0) await markCancelled(tx, actor, locked, reason)
  return locked.length
}
