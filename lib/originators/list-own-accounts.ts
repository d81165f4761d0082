import { eq } from 'drizzle-orm'
import { originators } from '@/db/schema/banks'
import type { Context } from '@/lib/context'
import type { Actor } from '@/lib/identity/actor'
import { loadAccounts, type CurrentAccount } from '@/lib/partners/load-accounts'
import { standingOfAccount, type Customer, type Standing } from './customers'

export interface OwnAccount extends CurrentAccount {
  /** With the account's bank. Missing if that bank is not on the network. */
  standing?: Standing
  originator?: Customer['originator']
}

export async function listOwnAccounts(context: Context, { organizationId }: Actor): Promise<OwnAccount[]> {
  const [accounts, acceptances] = await Promise.all([
    loadAccounts(context, organizationId),
    context.db.select().from(originators).where(eq(originators.organizationId, organizationId)),
  ])
  return accounts.map((account) => {
    const originator = acceptances.find(({ bankId }) => bankId === account.bank?.id)
    const standing = account.bank ? standingOfAccount(account.accountStanding, originator) : undefined
    return { ...account, standing, originator }
  })
}
