import { and, eq, isNull } from 'drizzle-orm'
import { banks } from '@/db/schema/banks'
import { accounts, accountVersions } from '@/db/schema/partners'
import { inTransaction, type Context } from '@/lib/context'
import { notFound } from '@/lib/core/app-error'
import { parseInput } from '@/lib/core/parse-input'
import { recordEvents } from '@/lib/events/record-events'
import { authorize, type Actor } from '@/lib/identity/actor'
import { idField } from '@/lib/identity/fields'
import { openAccountNumber } from '@/lib/partners/account-numbers'
import { findCustomer } from './customers'

/** Gives a bank the whole number of an account that it holds. The company sees that it looked. */
export async function revealAccount(context: Context, actor: Actor, id: unknown): Promise<string> {
  authorize(actor, 'manage', 'bank')
  const accountId = parseInput(idField, id)
  const bankId = actor.organizationId
  return inTransaction(context, async (tx) => {
    const [account] = await tx.db
      .select({ ownerId: accounts.partyId, version: accountVersions })
      .from(accounts)
      .innerJoin(accountVersions, eq(accountVersions.accountId, accounts.id))
      .innerJoin(banks, eq(banks.routingNumber, accountVersions.routingNumber))
      .where(and(eq(accounts.id, accountId), eq(banks.id, bankId), isNull(accountVersions.supersededAt)))
    if (!account) throw notFound('account')
    const owner = await findCustomer(tx, bankId, account.ownerId)
    const data = { versionId: account.version.id, lastFour: account.version.lastFour }
    await recordEvents(tx, actor, [
      { type: 'account.revealed', subjectId: accountId, audience: [bankId, owner.id], data },
    ])
    return openAccountNumber(tx.vault, account.version)
  })
}
