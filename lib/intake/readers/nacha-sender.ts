import { eq } from 'drizzle-orm'
import { originators } from '@/db/schema/banks'
import { entries } from '@/db/schema/origination'
import { accounts, accountVersions } from '@/db/schema/partners'
import { isAnyOf } from '@/db/sets'
import type { Context } from '@/lib/context'
import { hashAccountNumber } from '@/lib/partners/account-numbers'

const ENTRY_ID = /^[0-9A-Z]{15}$/

/** What reading a company's NACHA file needs to know beyond the file. */
export interface NachaSender {
  /** As its banks know it. A company that originates nothing on this network has none. */
  companyIds: readonly string[]
  ownsAccount(routingNumber: string, accountNumber: string): boolean
  /** Those of these identification numbers that belong to entries in this network's own bank files. */
  findFiled(identifications: readonly string[]): Promise<Set<string>>
}

export async function loadNachaSender({ db, vault }: Context, organizationId: string): Promise<NachaSender> {
  const ids = await db
    .select({ companyId: originators.companyId })
    .from(originators)
    .where(eq(originators.organizationId, organizationId))
  const owned = await db
    .select({ routingNumber: accountVersions.routingNumber, numberHash: accountVersions.numberHash })
    .from(accountVersions)
    .innerJoin(accounts, eq(accounts.id, accountVersions.accountId))
    .where(eq(accounts.partyId, organizationId))
  return {
    companyIds: ids.map(({ companyId }) => companyId.trim()),
    ownsAccount: (routingNumber, accountNumber) =>
      owned.some(
        (own) =>
          own.routingNumber === routingNumber && own.numberHash === hashAccountNumber(vault, accountNumber),
      ),
    async findFiled(identifications) {
      const candidates = identifications.filter((text) => ENTRY_ID.test(text))
      if (candidates.length === 0) return new Set()
      const rows = await db.select({ id: entries.id }).from(entries).where(isAnyOf(entries.id, candidates))
      return new Set(rows.map(({ id }) => id))
    },
  }
}
