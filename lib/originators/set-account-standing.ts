import { accountVersions } from '@/db/schema/partners'
import { isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { recordEvents } from '@/lib/events/record-events'
import type { Actor } from '@/lib/identity/actor'
import { loadAccounts, type CurrentAccount } from '@/lib/partners/load-accounts'

/** Those of these versions that are still current, the customer's own, and at the actor's bank. */
export async function loadShownAccounts(
  tx: Transaction,
  actor: Actor,
  customerId: string,
  versionIds: readonly string[],
): Promise<CurrentAccount[]> {
  return (await loadAccounts(tx, customerId)).filter(
    ({ bank, versionId }) => bank?.id === actor.organizationId && versionIds.includes(versionId),
  )
}

/** Records the decision of the actor's bank. The caller has locked the customer. */
export async function setAccountStanding(
  tx: Transaction,
  actor: Actor,
  accounts: readonly CurrentAccount[],
  standing: 'accepted' | 'declined',
  reason?: string,
): Promise<void> {
  const versionIds = accounts.map(({ versionId }) => versionId)
  await tx.db.update(accountVersions).set({ standing }).where(isAnyOf(accountVersions.id, versionIds))
  await recordEvents(
    tx,
    actor,
    accounts.map(({ id, partyId, versionId, lastFour }) => ({
      type: `account.${standing}`,
      subjectId: id,
      audience: [actor.organizationId, partyId],
      data: { versionId, lastFour, reason },
    })),
  )
}
