import { and, eq, gt, or, sql } from 'drizzle-orm'
import { alias } from 'drizzle-orm/pg-core'
import { z } from 'zod'
import { fetchPage, type Page, type PageRequest } from '@/db/paging'
import { banks } from '@/db/schema/banks'
import { memberships } from '@/db/schema/identity'
import { organizations, parties } from '@/db/schema/organizations'
import { partnerInvitations } from '@/db/schema/partner-invitations'
import { agreements } from '@/db/schema/partners'
import type { Context } from '@/lib/context'
import { parseInput } from '@/lib/core/parse-input'
import { cleanText } from '@/lib/core/text'
import { ORGANIZATION_KINDS, type OrganizationKind } from '@/lib/core/vocabulary'
import type { Operator } from '@/lib/identity/actor'

const organizationFilter = z.object({
  kind: z.enum(ORGANIZATION_KINDS).optional().catch(undefined),
  /** Part of a name, an EDI id or a bank's routing number. */
  search: z.string().transform(cleanText).optional(),
  after: z.string().transform(cleanText).optional(),
})

export interface OrganizationSummary {
  id: string
  name: string
  kind: OrganizationKind
  ediId: string
  routingNumber: string | null
  members: number
  activeAgreements: number
  /** The company whose invitation brought it onto the network, if the operator did not. */
  invitedBy: string | null
  createdAt: Date
}

const inviters = alias(parties, 'inviters')

/** Who is on the network, in the order in which they joined. It says nothing of payments or accounts. */
export async function listOrganizations(
  { db }: Context,
  _operator: Operator,
  input: { kind?: string; search?: string } & PageRequest = {},
): Promise<Page<OrganizationSummary>> {
  const { kind, search, after } = parseInput(organizationFilter, input)
  const { id, ediId } = organizations
  const text = sql`concat_ws(' ', ${parties.name}, ${ediId}, ${banks.routingNumber})`
  const where = and(
    kind && eq(organizations.kind, kind),
    search ? sql`strpos(lower(${text}), lower(${search})) > 0` : undefined,
    after ? gt(id, after) : undefined,
  )
  const isActiveAgreement = and(
    eq(agreements.status, 'active'),
    or(eq(agreements.buyerId, id), eq(agreements.sellerId, id)),
  )
  return fetchPage<OrganizationSummary>(
    input,
    (row) => row.id,
    (rowLimit) =>
      db
        .select({
          id,
          name: parties.name,
          kind: organizations.kind,
          ediId,
          routingNumber: banks.routingNumber,
          members: db.$count(memberships, eq(memberships.organizationId, id)),
          activeAgreements: db.$count(agreements, isActiveAgreement),
          invitedBy: inviters.name,
          createdAt: parties.createdAt,
        })
        .from(organizations)
        .innerJoin(parties, eq(parties.id, id))
        .leftJoin(banks, eq(banks.id, id))
        .leftJoin(partnerInvitations, eq(partnerInvitations.joinedId, id))
        .leftJoin(inviters, eq(inviters.id, partnerInvitations.inviterId))
        .where(where)
        .orderBy(id)
        .limit(rowLimit),
  )
}
