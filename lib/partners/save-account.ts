import { and, eq, isNull } from 'drizzle-orm'
import type { ActorStamp } from '@/db/schema/events'
import { accounts, accountVersions } from '@/db/schema/partners'
import type { Transaction } from '@/lib/context'
import { newId } from '@/lib/core/ids'
import type { AccountStanding } from '@/lib/core/vocabulary'
import { recordEvents } from '@/lib/events/record-events'
import { openAccountNumber, sealAccountNumber } from './account-numbers'
import type { AccountDetails } from './fields'
import { lockParties } from './lock-parties'

interface Account {
  id: string
  partyId: string
}

/** Gives the new account's id. */
export async function addAccount(
  tx: Transaction,
  actor: ActorStamp,
  { partyId, label, ...details }: AccountDetails & { partyId: string; label: string },
): Promise<string> {
  const id = newId('acc')
  await tx.db.insert(accounts).values({ id, partyId, label, createdAt: tx.clock.now() })
  await addVersion(tx, actor, 'account.added', { id, partyId }, details, 'waiting')
  return id
}

/**
 * Keeps the old version, which earlier payments point to. Does nothing if the details are the same.
 * An acceptance is one bank's word, so it does not follow the account to another routing number.
 */
export async function supersedeAccount(
  tx: Transaction,
  actor: ActorStamp,
  account: Account,
  details: AccountDetails,
): Promise<void> {
  await lockParties(tx, [account.partyId])
  const isCurrent = and(eq(accountVersions.accountId, account.id), isNull(accountVersions.supersededAt))
  const current = (await tx.db.select().from(accountVersions).where(isCurrent))[0]!
  const isSame =
    current.routingNumber === details.routingNumber &&
    current.type === details.type &&
    openAccountNumber(tx.vault, current) === details.number
  if (isSame) return
  await tx.db.update(accountVersions).set({ supersededAt: tx.clock.now() }).where(isCurrent)
  const staysAccepted = current.standing === 'accepted' && current.routingNumber === details.routingNumber
  await addVersion(tx, actor, 'account.changed', account, details, staysAccepted ? 'accepted' : 'waiting')
}

/** The operator vouches for an account in a provisioning file, but does not overrule a bank that declined it. */
export async function acceptProvisionedAccount(tx: Transaction, accountId: string): Promise<void> {
  await tx.db
    .update(accountVersions)
    .set({ standing: 'accepted' })
    .where(
      and(
        eq(accountVersions.accountId, accountId),
        isNull(accountVersions.supersededAt),
        eq(accountVersions.standing, 'waiting'),
      ),
    )
}

async function addVersion(
  tx: Transaction,
  actor: ActorStamp,
  event: 'account.added' | 'account.changed',
  account: Account,
  { routingNumber, number, type }: AccountDetails,
  standing: AccountStanding,
): Promise<void> {
  const id = newId('acv')
  const sealed = sealAccountNumber(tx.vault, id, number)
  await tx.db.insert(accountVersions).values({
    id,
    accountId: account.id,
    routingNumber,
    type,
    standing,
    ...sealed,
    createdAt: tx.clock.now(),
  })
  const data = { versionId: id, routingNumber, type, lastFour: sealed.lastFour }
  await recordEvents(tx, actor, [{ type: event, subjectId: account.id, audience: [account.partyId], data }])
}
