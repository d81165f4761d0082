import { and, eq, max, ne } from 'drizzle-orm'
import type { ActorStamp } from '@/db/schema/events'
import { agreements, agreementVersions } from '@/db/schema/partners'
import type { Transaction } from '@/lib/context'
import { conflict } from '@/lib/core/app-error'
import { newId } from '@/lib/core/ids'
import type { Side } from '@/lib/core/payment-order'
import type { SharedTerms } from '@/lib/core/terms'
import type { StepFacts } from './announce-step'
import type { AgreementRow, VersionRow } from './lock-agreement'
import { queuePrenotes } from '@/lib/prenotes/queue-prenotes'
import { cancelWaiting, isUnauthorizedBy, waitsUnder } from './lost-authorization'

// The caller of each step here has locked both parties.

export interface Pair {
  buyerId: string
  sellerId: string
}

export function pairOf(side: Side, ownId: string, partnerId: string): Pair {
  return side === 'buyer' ? { buyerId: ownId, sellerId: partnerId } : { buyerId: partnerId, sellerId: ownId }
}

/** A new agreement, with no terms yet. A buyer and a seller have one at a time. */
export async function openAgreement(tx: Transaction, pair: Pair, partnerName: string): Promise<AgreementRow> {
  const isOpen = and(
    eq(agreements.buyerId, pair.buyerId),
    eq(agreements.sellerId, pair.sellerId),
    ne(agreements.status, 'ended'),
  )
  if ((await tx.db.$count(agreements, isOpen)) > 0) {
    const message = `You already have an agreement or a proposal with ${partnerName}. Open it under Partners to answer or amend it.`
    throw conflict('agreement_exists', message)
  }
  const row = { id: newId('agr'), ...pair, status: 'proposed' as const, createdAt: tx.clock.now() }
  return (await tx.db.insert(agreements).values(row).returning())[0]!
}

/** The next version, as a proposal. */
export async function addVersion(
  tx: Transaction,
  agreementId: string,
  columns: SharedTerms & Partial<VersionRow>,
): Promise<VersionRow> {
  const [latest] = await tx.db
    .select({ version: max(agreementVersions.version) })
    .from(agreementVersions)
    .where(eq(agreementVersions.agreementId, agreementId))
  const version = (latest?.version ?? 0) + 1
  const [row] = await tx.db
    .insert(agreementVersions)
    .values({
      ...columns,
      id: newId('agv'),
      agreementId,
      version,
      status: 'proposed',
      createdAt: tx.clock.now(),
    })
    .returning()
  return row!
}

export async function closeProposal(
  tx: Transaction,
  agreementId: string,
  status: 'declined' | 'withdrawn',
): Promise<void> {
  await tx.db
    .update(agreementVersions)
    .set({ status })
    .where(and(eq(agreementVersions.agreementId, agreementId), eq(agreementVersions.status, 'proposed')))
}

/**
 * Makes a proposal the terms in force, completed by the accepting side's own columns, and cancels the waiting
 * payments that it does not authorize. A suspended agreement stays suspended.
 */
export async function putInForce(
  tx: Transaction,
  actor: ActorStamp,
  agreement: AgreementRow,
  proposal: VersionRow,
  completion: Partial<VersionRow> = {},
): Promise<{ step: 'activated' | 'amended'; facts: StepFacts }> {
  await tx.db
    .update(agreementVersions)
    .set({ ...completion, status: 'accepted' })
    .where(eq(agreementVersions.id, proposal.id))
  await tx.db
    .update(agreements)
    .set({ status: agreement.status === 'suspended' ? 'suspended' : 'active', currentVersionId: proposal.id })
    .where(eq(agreements.id, agreement.id))
  if (proposal.requiresPrenote) await queuePrenotes(tx, [agreement.id])

  const facts = { version: proposal.version, mechanism: proposal.mechanism }
  if (!agreement.currentVersionId) return { step: 'activated', facts }
  const cancelledCount = await cancelWaiting(
    tx,
    actor,
    and(waitsUnder(agreement.id), isUnauthorizedBy(proposal.id))!,
    `Version ${proposal.version} of the agreement does not authorize it.`,
  )
  return { step: 'amended', facts: { ...facts, cancelledCount } }
}
