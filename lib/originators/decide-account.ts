import { eq } from 'drizzle-orm'
import { accounts, accountVersions } from '@/db/schema/partners'
import { inTransaction, type Context, type Transaction } from '@/lib/context'
import { conflict, notFound } from '@/lib/core/app-error'
import { parseInput } from '@/lib/core/parse-input'
import { cleanText } from '@/lib/core/text'
import { authorize, type Actor } from '@/lib/identity/actor'
import type { CurrentAccount } from '@/lib/partners/load-accounts'
import { lockCustomer, type Customer } from './customers'
import { withConfirmation, withReason } from './decision-input'
import { loadShownAccounts, setAccountStanding } from './set-account-standing'
import { tellOfAccount } from './tell-originator'

/** Accepts one more account of an Originator. It is named by version, so it is the number that the bank saw. */
export async function acceptAccount(
  context: Context,
  actor: Actor,
  versionId: string,
  input: unknown,
): Promise<void> {
  authorize(actor, 'manage', 'bank')
  parseInput(withConfirmation, input)
  await inTransaction(context, async (tx) => {
    const { account, originator } = await lockAccount(tx, actor, versionId)
    if (!originator) throw conflict('not_accepted', 'Accept this company first.')
    if (account.accountStanding === 'accepted') return
    await setAccountStanding(tx, actor, [account], 'accepted')
    await tellOfAccount(tx, actor, account, 'accepted')
  })
}

/** Only an account that waits: one in use may have payments scheduled, which a suspension stops. */
export async function declineAccount(
  context: Context,
  actor: Actor,
  versionId: string,
  input: unknown,
): Promise<void> {
  authorize(actor, 'manage', 'bank')
  const { reason } = parseInput(withReason, input)
  await inTransaction(context, async (tx) => {
    const { account, originator } = await lockAccount(tx, actor, versionId)
    if (account.accountStanding === 'declined') return
    if (originator && account.accountStanding === 'accepted') {
      throw conflict(
        'already_accepted',
        'This account has already been accepted. To stop its payments, suspend the company.',
      )
    }
    await setAccountStanding(tx, actor, [account], 'declined', reason)
    await tellOfAccount(tx, actor, account, 'declined', reason)
  })
}

async function lockAccount(
  tx: Transaction,
  actor: Actor,
  versionId: string,
): Promise<{ account: CurrentAccount; originator: Customer['originator'] }> {
  const [owner] = await tx.db
    .select({ id: accounts.partyId })
    .from(accountVersions)
    .innerJoin(accounts, eq(accounts.id, accountVersions.accountId))
    .where(eq(accountVersions.id, cleanText(versionId)))
  if (!owner) throw notFound('account')
  const { originator } = await lockCustomer(tx, actor.organizationId, owner.id)
  const [account] = await loadShownAccounts(tx, actor, owner.id, [versionId])
  if (!account) throw notFound('account')
  return { account, originator }
}
