import { eq } from 'drizzle-orm'
import { organizations, parties } from '@/db/schema/organizations'
import type { Context } from '@/lib/context'
import type { Addressee } from '@/lib/formats/remittance/addressee'

/** Select these from `organizations` to get its `RemittanceSettings`. */
export const remittanceSettingColumns = {
  remittanceFormat: organizations.remittanceFormat,
  remittanceVersion: organizations.remittanceVersion,
  remittanceColumns: organizations.remittanceColumns,
  lockboxNumber: organizations.lockboxNumber,
}

export type Owner = Addressee & { id: string }

export async function loadAddressee({ db }: Context, organizationId: string): Promise<Owner> {
  const [row] = await db
    .select({ name: parties.name, ediId: organizations.ediId, ...remittanceSettingColumns })
    .from(organizations)
    .innerJoin(parties, eq(parties.id, organizations.id))
    .where(eq(organizations.id, organizationId))
  return { ...row!, id: organizationId, purpose: 'advice' }
}
