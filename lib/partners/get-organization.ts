import { eq } from 'drizzle-orm'
import { banks } from '@/db/schema/banks'
import { organizations, parties } from '@/db/schema/organizations'
import type { Context } from '@/lib/context'
import type { RemittanceFormat } from '@/lib/core/vocabulary'
import type { Actor } from '@/lib/identity/actor'

export interface OwnOrganization {
  id: string
  name: string
  ediId: string
  remittanceFormat: RemittanceFormat
  /** Null for a company. */
  bank: typeof banks.$inferSelect | null
}

/** The actor's own organization. */
export async function getOrganization({ db }: Context, { organizationId }: Actor): Promise<OwnOrganization> {
  const { id, ediId, remittanceFormat } = organizations
  const [organization] = await db
    .select({ id, name: parties.name, ediId, remittanceFormat, bank: banks })
    .from(organizations)
    .innerJoin(parties, eq(parties.id, id))
    .leftJoin(banks, eq(banks.id, id))
    .where(eq(id, organizationId))
  return organization!
}
