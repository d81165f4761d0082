import { eq } from 'drizzle-orm'
import { banks } from '@/db/schema/banks'
import { memberships } from '@/db/schema/identity'
import { organizations, parties } from '@/db/schema/organizations'
import type { Context } from '@/lib/context'
import { notFound } from '@/lib/core/app-error'
import { parseInput } from '@/lib/core/parse-input'
import type { Operator } from '@/lib/identity/actor'
import { idField } from '@/lib/identity/fields'
import type { OrganizationSummary } from './list-organizations'

export type OrganizationOutline = Omit<OrganizationSummary, 'activeAgreements' | 'invitedBy'>

/** One organization, as far as the operator may see it. */
export async function describeOrganization(
  { db }: Context,
  _operator: Operator,
  organizationId: unknown,
): Promise<OrganizationOutline> {
  const { id, kind, ediId } = organizations
  const [organization] = await db
    .select({
      id,
      kind,
      ediId,
      name: parties.name,
      routingNumber: banks.routingNumber,
      members: db.$count(memberships, eq(memberships.organizationId, id)),
      createdAt: parties.createdAt,
    })
    .from(organizations)
    .innerJoin(parties, eq(parties.id, id))
    .leftJoin(banks, eq(banks.id, id))
    .where(eq(id, parseInput(idField, organizationId)))
  if (!organization) throw notFound('organization')
  return organization
}
