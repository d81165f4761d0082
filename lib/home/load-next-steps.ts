import { eq, or, sql } from 'drizzle-orm'
import { agreements, agreementVersions } from '@/db/schema/partners'
import type { Context } from '@/lib/context'
import { MECHANISMS } from '@/lib/core/mechanisms'
import type { Side } from '@/lib/core/payment-order'
import type { Actor } from '@/lib/identity/actor'
import { listOwnAccounts, type OwnAccount } from '@/lib/originators/list-own-accounts'

export interface NextSteps {
  accounts: OwnAccount[]
  /** It has come to terms with a partner, now or in the past. */
  hasAgreed: boolean
  /** Accounts that an active agreement originates from, at a bank that will not do so yet. */
  stalled: OwnAccount[]
}

/** What still keeps a company from paying or being paid. Nothing, once it can. */
export async function loadNextSteps(context: Context, actor: Actor): Promise<NextSteps | undefined> {
  const { organizationId } = actor
  const { mechanism, buyerAccountId, sellerAccountId } = agreementVersions
  const isBuyer = eq(agreements.buyerId, organizationId)
  // The partner's account is left out, so that thousands of agreements come to a few rows.
  const ownAccountId = sql<string>`case when ${isBuyer} then ${buyerAccountId} else ${sellerAccountId} end`
  const [accounts, uses] = await Promise.all([
    listOwnAccounts(context, actor),
    context.db
      .selectDistinct({
        status: agreements.status,
        mechanism,
        side: sql<Side>`case when ${isBuyer} then 'buyer' else 'seller' end`,
        accountId: ownAccountId,
      })
      .from(agreements)
      .innerJoin(agreementVersions, eq(agreementVersions.id, agreements.currentVersionId))
      .where(or(isBuyer, eq(agreements.sellerId, organizationId))),
  ])
  const originating = uses.filter(
    (use) => use.status === 'active' && MECHANISMS[use.mechanism].originator === use.side,
  )
  const stalled = accounts.filter(
    ({ id, standing }) => standing !== 'accepted' && originating.some(({ accountId }) => accountId === id),
  )
  const hasAgreed = uses.length > 0
  return hasAgreed && stalled.length === 0 ? undefined : { accounts, hasAgreed, stalled }
}
