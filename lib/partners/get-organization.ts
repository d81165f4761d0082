import { eq } from 'drizzle-orm'
import { banks, originators } from '@/db/schema/banks'
import { organizations, parties } from '@/db/schema/organizations'
import type { Context } from '@/lib/context'
import type { RemittanceFormat } from '@/lib/core/vocabulary'
import type { Actor } from '@/lib/identity/actor'
import { loadAccounts, type CurrentAccount } from './load-accounts'

export interface OwnOrganization {
  id: string
  name: string
  ediId: string
  remittanceFormat: RemittanceFormat
  /** Null for a company. */
  bank: typeof banks.$inferSelect | null
  /** `companyId` is there if the account's bank has accepted the company as an Originator. */
  accounts: (CurrentAccount & { companyId?: string })[]
}

/** The actor's own organization. */
export async function getOrganization(context: Context, { organizationId }: Actor): Promise<OwnOrganization> {
  const { id, ediId, remittanceFormat } = organizations
  const [[organization], accounts, acceptances] = await Promise.all([
    context.db
      .select({ id, name: parties.name, ediId, remittanceFormat, bank: banks })
      .from(organizations)
      .innerJoin(parties, eq(parties.id, id))
      .leftJoin(banks, eq(banks.id, id))
      .where(eq(id, organizationId)),
    loadAccounts(context, organizationId),
    context.db.select().from(originators).where(eq(originators.organizationId, organizationId)),
  ])
  return {
    ...organization!,
    accounts: accounts.map((account) => ({
      ...account,
      companyId: acceptances.find(({ bankId }) => bankId === account.bank?.id)?.companyId,
    })),
  }
}
