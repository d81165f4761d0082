import { and, eq, or, type SQL } from 'drizzle-orm'
import { agreements, agreementVersions } from '@/db/schema/partners'
import type { Transaction } from '@/lib/context'
import { notFound } from '@/lib/core/app-error'
import type { Side } from '@/lib/core/payment-order'
import { cleanText } from '@/lib/core/text'
import { authorize, type Actor } from '@/lib/identity/actor'
import { lockParties } from './lock-parties'

export type AgreementRow = typeof agreements.$inferSelect
export type VersionRow = typeof agreementVersions.$inferSelect

export interface LockedAgreement extends AgreementRow {
  /** The actor's. */
  side: Side
  /** The terms in force. */
  current: VersionRow | undefined
  /** The version that waits for an answer. */
  proposal: VersionRow | undefined
}

export function agreementsVisibleTo({ organizationId }: Actor): SQL {
  return or(eq(agreements.buyerId, organizationId), eq(agreements.sellerId, organizationId))!
}

/** The start of every act on an agreement: it is the actor's, the actor is an admin, and both parties are locked. */
export async function lockAgreement(tx: Transaction, actor: Actor, id: string): Promise<LockedAgreement> {
  const where = and(eq(agreements.id, cleanText(id)), agreementsVisibleTo(actor))
  const [found] = await tx.db.select().from(agreements).where(where)
  if (!found) throw notFound('agreement')
  authorize(actor, 'agree')
  await lockParties(tx, [found.buyerId, found.sellerId])

  // Read again, since it may have changed while the locks were awaited.
  const agreement = (await tx.db.select().from(agreements).where(where))[0]!
  const versions = await tx.db
    .select()
    .from(agreementVersions)
    .where(eq(agreementVersions.agreementId, found.id))
  return {
    ...agreement,
    side: agreement.buyerId === actor.organizationId ? 'buyer' : 'seller',
    current: versions.find((version) => version.id === agreement.currentVersionId),
    proposal: versions.find(({ status }) => status === 'proposed'),
  }
}
