import { and, eq, max, ne } from 'drizzle-orm'
import type { z } from 'zod'
import type { ActorStamp } from '@/db/schema/events'
import { agreements, agreementVersions } from '@/db/schema/partners'
import type { Transaction } from '@/lib/context'
import { newId } from '@/lib/core/ids'
import { recordEvents } from '@/lib/events/record-events'
import { changesTo } from './changes'
import type { termsFields } from './fields'
import { lockParties } from './lock-parties'

export interface Pair {
  buyerId: string
  sellerId: string
}

export type Terms = z.output<typeof termsFields> & { buyerAccountId: string; sellerAccountId: string }

/**
 * Puts into force terms that both sides have accepted: a new agreement, or the next version of the one
 * that they have. The same terms again change nothing, and a suspended agreement stays suspended.
 */
export async function saveAgreement(
  tx: Transaction,
  actor: ActorStamp,
  pair: Pair,
  terms: Terms,
): Promise<void> {
  const { buyerId, sellerId } = pair
  await lockParties(tx, [buyerId, sellerId])
  const [current] = await tx.db
    .select({ id: agreements.id, status: agreements.status, terms: agreementVersions })
    .from(agreements)
    .leftJoin(agreementVersions, eq(agreementVersions.id, agreements.currentVersionId))
    .where(
      and(eq(agreements.buyerId, buyerId), eq(agreements.sellerId, sellerId), ne(agreements.status, 'ended')),
    )
  if (current?.terms && !changesTo(current.terms, terms)) return

  const id = current?.id ?? newId('agr')
  if (!current)
    await tx.db.insert(agreements).values({ id, ...pair, status: 'proposed', createdAt: tx.clock.now() })
  const { versionId, version } = await addAgreementVersion(tx, id, terms)
  const status = current?.status === 'suspended' ? 'suspended' : 'active'
  await tx.db.update(agreements).set({ status, currentVersionId: versionId }).where(eq(agreements.id, id))

  const type = current?.terms ? 'agreement.amended' : 'agreement.activated'
  const data = { version, mechanism: terms.mechanism }
  await recordEvents(tx, actor, [{ type, subjectId: id, audience: [buyerId, sellerId], data }])
}

async function addAgreementVersion(
  tx: Transaction,
  agreementId: string,
  terms: Terms,
): Promise<{ versionId: string; version: number }> {
  const [latest] = await tx.db
    .select({ version: max(agreementVersions.version) })
    .from(agreementVersions)
    .where(eq(agreementVersions.agreementId, agreementId))
  const [versionId, version] = [newId('agv'), (latest?.version ?? 0) + 1]
  await tx.db
    .insert(agreementVersions)
    .values({ id: versionId, agreementId, version, ...terms, createdAt: tx.clock.now() })
  return { versionId, version }
}
