import { and, desc, eq, ne, sql } from 'drizzle-orm'
import { parties } from '@/db/schema/organizations'
import { agreements, agreementVersions } from '@/db/schema/partners'
import type { Context } from '@/lib/context'
import { LIMITS } from '@/lib/core/limits'
import type { MechanismName } from '@/lib/core/mechanisms'
import type { Actor } from '@/lib/identity/actor'
import { agreementsVisibleTo } from './lock-agreement'

export interface OpenProposal {
  agreementId: string
  partnerName: string
  isBuyer: boolean
  isAmendment: boolean
  waitsForMe: boolean
  mechanism: MechanismName
  createdAt: Date
}

/** Proposals that wait for either side's answer: the actor's to answer first, then the oldest. */
export function listProposals({ db }: Context, actor: Actor): Promise<OpenProposal[]> {
  const isBuyer = sql<boolean>`${eq(agreements.buyerId, actor.organizationId)}`
  const waitsForMe = sql<boolean>`${ne(agreementVersions.proposedBy, actor.organizationId)}`
  return db
    .select({
      agreementId: agreements.id,
      partnerName: parties.name,
      isBuyer,
      isAmendment: sql<boolean>`${agreements.currentVersionId} is not null`,
      waitsForMe,
      mechanism: agreementVersions.mechanism,
      createdAt: agreementVersions.createdAt,
    })
    .from(agreements)
    .innerJoin(agreementVersions, eq(agreementVersions.agreementId, agreements.id))
    .innerJoin(
      parties,
      eq(parties.id, sql`case when ${isBuyer} then ${agreements.sellerId} else ${agreements.buyerId} end`),
    )
    .where(and(agreementsVisibleTo(actor), eq(agreementVersions.status, 'proposed')))
    .orderBy(desc(waitsForMe), agreementVersions.id)
    .limit(LIMITS.pageSize)
}
