import { and, eq, ne, or } from 'drizzle-orm'
import { agreements, agreementVersions } from '@/db/schema/partners'
import type { Context } from '@/lib/context'
import { invalid } from '@/lib/core/app-error'
import { MECHANISMS } from '@/lib/core/mechanisms'
import { errorAt } from '@/lib/core/problems'
import { countOf } from '@/lib/core/text'
import type { CurrentAccount } from '../load-accounts'

/** Refuses to move an account off the network while agreements, in this file or not, originate from it. */
export async function checkOriginatingAccount({ db }: Context, account: CurrentAccount): Promise<void> {
  if (account.bank) return
  const { mechanism, buyerAccountId, sellerAccountId } = agreementVersions
  const uses = await db
    .select({ mechanism, buyer: buyerAccountId, seller: sellerAccountId })
    .from(agreements)
    .innerJoin(agreementVersions, eq(agreementVersions.id, agreements.currentVersionId))
    .where(
      and(
        ne(agreements.status, 'ended'),
        or(eq(agreements.buyerId, account.partyId), eq(agreements.sellerId, account.partyId)),
      ),
    )
  const stranded = uses.filter((use) => use[MECHANISMS[use.mechanism].originator] === account.id)
  if (stranded.length === 0) return
  const message = `This company's bank gets the ACH files of ${countOf(stranded.length, 'agreement')}, but ${account.routingNumber} is not on the network. Add that bank, or keep the old account.`
  throw invalid([errorAt('account.routingNumber', 'bank_not_on_network', message)])
}
