import { eq } from 'drizzle-orm'
import { banks } from '@/db/schema/banks'
import { accountVersions } from '@/db/schema/partners'
import { isAnyOf } from '@/db/sets'
import type { Context } from '@/lib/context'
import type { AccountType, AchFormat } from '@/lib/core/vocabulary'
import { openAccountNumber } from '@/lib/partners/account-numbers'

export interface ReceiverAccount {
  id: string
  routingNumber: string
  number: string
  type: AccountType
  /** What its bank receives. Null when that bank is not on the network. */
  formats: AchFormat[] | null
}

/** Account versions by id, each decrypted once. One that will not decrypt is left out, to stop only its own payments. */
export async function loadReceiverAccounts(
  { db, vault }: Context,
  versionIds: readonly (string | null)[],
): Promise<Map<string | null, ReceiverAccount>> {
  const rows = await db
    .select({ version: accountVersions, formats: banks.formats })
    .from(accountVersions)
    .leftJoin(banks, eq(banks.routingNumber, accountVersions.routingNumber))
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
