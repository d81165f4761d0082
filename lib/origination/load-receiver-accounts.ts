import { accountVersions } from '@/db/schema/partners'
import { isAnyOf } from '@/db/sets'
import type { Context } from '@/lib/context'
import type { AccountType, AchFormat } from '@/lib/core/vocabulary'
import { formatsReceivedAt } from '@/lib/directory/bank-facts'
import { openAccountNumber } from '@/lib/partners/account-numbers'

export interface ReceiverAccount {
  id: string
  routingNumber: string
  number: string
  type: AccountType
  /** What its bank receives. Null when the directory does not know. */
  formats: AchFormat[] | null
}

export const NO_RECEIVER_ACCOUNT = "The Receiver's account is missing or cannot be decrypted."

/** Account versions by id, each decrypted once. One that will not decrypt is left out, to stop only its own payments. */
export async function loadReceiverAccounts(
  { db, vault }: Context,
  versionIds: readonly (string | null)[],
): Promise<Map<string | null, ReceiverAccount>> {
  const rows = await db
    .select({ version: accountVersions, formats: formatsReceivedAt(accountVersions.routingNumber) })
    .from(accountVersions)
    .where(
      isAnyOf(
        accountVersions.id,
        [...new Set(versionIds)].filter((id) => id !== null),
      ),
    )

  const accounts = new Map<string | null, ReceiverAccount>()
  for (const { version, formats } of rows) {
    const { id, routingNumber, type } = version
    try {
      accounts.set(id, { id, routingNumber, type, formats, number: openAccountNumber(vault, version) })
    } catch {
      continue
    }
  }
  return accounts
}
