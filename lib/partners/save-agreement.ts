import { and, eq, ne } from 'drizzle-orm'
import type { z } from 'zod'
import type { ActorStamp } from '@/db/schema/events'
import { agreements, agreementVersions } from '@/db/schema/partners'
import type { Transaction } from '@/lib/context'
import { invalid } from '@/lib/core/app-error'
import { newId } from '@/lib/core/ids'
import { errorAt } from '@/lib/core/problems'
import { recordEvents } from '@/lib/events/record-events'
import { changesTo } from './changes'
import type { termsFields } from './fields'
import { lockParties } from './lock-parties'
import { addVersion, closeProposal, putInForce, type Pair } from './versions'

export type Terms = z.output<typeof termsFields> & { buyerAccountId: string; sellerAccountId: string }

/**
 * Puts into force terms that were signed outside the portal: a new agreement, or the next version of the one
 * that the pair has. The same terms again change nothing, and a suspended agreement stays suspended.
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
    .select({ agreement: agreements, terms: agreementVersions })
    .from(agreements)
    .leftJoin(agreementVersions, eq(agreementVersions.id, agreements.currentVersionId))
    .where(
      and(eq(agreements.buyerId, buyerId), eq(agreements.sellerId, sellerId), ne(agreements.status, 'ended')),
    )
  if (current?.terms && !changesTo(current.terms, terms)) return
  // Running an old file again must not undo what both sides have since accepted.
  if (current?.terms?.proposedBy) {
    const message =
      'These two companies accepted other terms in the portal, and a file cannot replace those. Take this agreement out of the file.'
    throw invalid([errorAt('buyer', 'agreed_in_portal', message)])
  }

  const fresh = { id: newId('agr'), ...pair, status: 'proposed' as const, createdAt: tx.clock.now() }
  const agreement = current?.agreement ?? (await tx.db.insert(agreements).values(fresh).returning())[0]!
  await closeProposal(tx, agreement.id, 'withdrawn')
  const { step, facts } = await putInForce(tx, actor, agreement, await addVersion(tx, agreement.id, terms))
  await recordEvents(tx, actor, [
    { type: `agreement.${step}`, subjectId: agreement.id, audience: [buyerId, sellerId], data: { ...facts } },
  ])
}
