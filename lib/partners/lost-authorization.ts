import { and, eq, gt, inArray, isNotNull, ne, or, sql, type SQL } from 'drizzle-orm'
import type { ActorStamp } from '@/db/schema/events'
import { accountVersions } from '@/db/schema/partners'
import { payments } from '@/db/schema/payments'
import type { Transaction } from '@/lib/context'
import { lockPayments } from '@/lib/payments/act-on-payments'
import { markCancelled } from '@/lib/payments/cancel-payments'
import type { VersionRow } from './lock-agreement'

/** An agreement's payments that are not yet filed. */
export function waitsUnder(agreementId: string): SQL {
  return and(eq(payments.agreementId, agreementId), inArray(payments.status, ['pending', 'scheduled']))!
}

function usesAnotherAccount(side: 'buyer' | 'seller', terms: VersionRow): SQL {
  return sql`${payments[`${side}AccountVersionId`]} in
    (select version.id from ${accountVersions} as version
     where version.id = ${payments[`${side}AccountVersionId`]} and version.account_id <> ${terms[`${side}AccountId`]})`
}

/**
 * The payments that these terms do not authorize. A payment's mechanism and accounts were fixed at admission,
 * so it cannot follow a change of them. Longer notice is not here: the notice that was given still stands.
 */
export function isUnauthorizedBy(terms: VersionRow): SQL {
  return or(
    ne(payments.mechanism, terms.mechanism),
    usesAnotherAccount('buyer', terms),
    usesAnotherAccount('seller', terms),
    terms.limitCents === null ? undefined : gt(payments.amountCents, terms.limitCents),
    terms.allowsTelephone ? undefined : isNotNull(payments.telephone),
  )!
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
