import { and, eq, isNull, lte, sql, type SQL } from 'drizzle-orm'
import { alias } from 'drizzle-orm/pg-core'
import { banks, originators } from '@/db/schema/banks'
import { accountVersions, agreements, agreementVersions } from '@/db/schema/partners'
import { prenotes } from '@/db/schema/prenotes'
import { isAnyOf } from '@/db/sets'
import type { Context } from '@/lib/context'
import { toEastern } from '@/lib/core/dates'
import { MECHANISM_NAMES, MECHANISMS, type MechanismName } from '@/lib/core/mechanisms'

/** The account that an agreement's terms want tested now, and who would send the prenote. */
export interface AccountToTest {
  agreementId: string
  mechanism: MechanismName
  originatorId: string
  accountVersionId: string
}

const ownVersions = alias(accountVersions, 'own_versions')
const sellerOriginates = isAnyOf(
  agreementVersions.mechanism,
  MECHANISM_NAMES.filter((name) => MECHANISMS[name].originator === 'seller'),
)
const { buyerAccountId, sellerAccountId } = agreementVersions
const originatingPartyId = sql`case when ${sellerOriginates} then ${agreements.sellerId} else ${agreements.buyerId} end`
const ownAccountId = sql`case when ${sellerOriginates} then ${sellerAccountId} else ${buyerAccountId} end`
const receiverAccountId = sql`case when ${sellerOriginates} then ${buyerAccountId} else ${sellerAccountId} end`

/** For the matching agreements that are active and ask for a prenote, once a bank has accepted their Originator and its account. */
export function findAccountsToTest({ db }: Context, where: SQL | undefined): Promise<AccountToTest[]> {
  return db
    .select({
      agreementId: agreements.id,
      mechanism: agreementVersions.mechanism,
      originatorId: originators.id,
      accountVersionId: accountVersions.id,
    })
    .from(agreements)
    .innerJoin(agreementVersions, eq(agreementVersions.id, agreements.currentVersionId))
    .innerJoin(
      accountVersions,
      and(eq(accountVersions.accountId, receiverAccountId), isNull(accountVersions.supersededAt)),
    )
    .innerJoin(ownVersions, and(eq(ownVersions.accountId, ownAccountId), isNull(ownVersions.supersededAt)))
    .innerJoin(banks, eq(banks.routingNumber, ownVersions.routingNumber))
    .innerJoin(
      originators,
      and(eq(originators.bankId, banks.id), eq(originators.organizationId, originatingPartyId)),
    )
    .where(
      and(
        eq(agreements.status, 'active'),
        eq(agreementVersions.requiresPrenote, true),
        eq(ownVersions.standing, 'accepted'),
        where,
      ),
    )
    .orderBy(agreements.id)
}

/** Answers whether live entries may settle today, for an account version under one of these agreements. */
export async function loadTestedAccounts(
  { db, clock }: Context,
  agreementIds: readonly string[],
): Promise<(agreementId: string, accountVersionId: string | undefined) => boolean> {
  if (agreementIds.length === 0) return () => false
  const rows = await db
    .select({ agreementId: prenotes.agreementId, accountVersionId: prenotes.accountVersionId })
    .from(prenotes)
    .where(
      and(isAnyOf(prenotes.agreementId, agreementIds), lte(prenotes.liveFrom, toEastern(clock.now()).date)),
    )
  const tested = new Set(rows.map((row) => `${row.agreementId} ${row.accountVersionId}`))
  return (agreementId, accountVersionId) => tested.has(`${agreementId} ${accountVersionId}`)
}
