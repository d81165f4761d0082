import { and, eq, isNull } from 'drizzle-orm'
import { banks } from '@/db/schema/banks'
import { parties } from '@/db/schema/organizations'
import { accounts, accountVersions } from '@/db/schema/partners'
import type { Context } from '@/lib/context'
import type { AccountStanding, AccountType } from '@/lib/core/vocabulary'
import { bankNameAt } from '@/lib/directory/bank-facts'

export interface CurrentAccount {
  id: string
  versionId: string
  partyId: string
  label: string
  routingNumber: string
  lastFour: string
  type: AccountType
  /** Of the account alone. It can be used only once its bank has accepted the company too. */
  accountStanding: AccountStanding
  createdAt: Date
  /** From the directory, so a bank off the network can have one too. */
  bankName: string | null
  /** Null when the bank is not on the network. */
  bank: { id: string; name: string } | null
}

/** A party's accounts as they stand now, oldest first. */
export function loadAccounts({ db }: Context, partyId: string): Promise<CurrentAccount[]> {
  return db
    .select({
      id: accounts.id,
      versionId: accountVersions.id,
      partyId: accounts.partyId,
      label: accounts.label,
      routingNumber: accountVersions.routingNumber,
      lastFour: accountVersions.lastFour,
      type: accountVersions.type,
      accountStanding: accountVersions.standing,
      createdAt: accounts.createdAt,
      bankName: bankNameAt(accountVersions.routingNumber),
      bank: { id: parties.id, name: parties.name },
    })
    .from(accounts)
    .innerJoin(
      accountVersions,
      and(eq(accountVersions.accountId, accounts.id), isNull(accountVersions.supersededAt)),
    )
    .leftJoin(banks, eq(banks.routingNumber, accountVersions.routingNumber))
    .leftJoin(parties, eq(parties.id, banks.id))
    .where(eq(accounts.partyId, partyId))
    .orderBy(accounts.id)
}
