import { eq } from 'drizzle-orm'
import { z } from 'zod'
import { agreements } from '@/db/schema/partners'
import { inTransaction, type Context } from '@/lib/context'
import { conflict, forbidden } from '@/lib/core/app-error'
import { parseInput } from '@/lib/core/parse-input'
import type { Actor } from '@/lib/identity/actor'
import { announceStep } from './announce-step'
import { reasonField } from './fields'
import { lockAgreement, type LockedAgreement, type VersionRow } from './lock-agreement'
import { columnsOf, readOwnPart } from './own-part'
import { closeProposal, putInForce } from './versions'

/** An answer is to the version that was shown, never to one that has taken its place since. */
function shownProposal({ proposal }: LockedAgreement, input: unknown): VersionRow {
  const { versionId } = parseInput(z.object({ versionId: z.string() }), input)
  if (proposal?.id === versionId) return proposal
  throw conflict(
    'proposal_closed',
    'That proposal is no longer open. Reload the page to see how things stand.',
  )
}

/** Accepts the other side's proposal, with the actor's own account and code. */
export async function acceptProposal(
  context: Context,
  actor: Actor,
  id: string,
  input: unknown,
): Promise<void> {
  await inTransaction(context, async (tx) => {
    const agreement = await lockAgreement(tx, actor, id)
    const proposal = shownProposal(agreement, input)
    if (proposal.proposedBy === actor.organizationId)
      throw forbidden('Only the other side can accept your proposal.')
    const own = columnsOf(await readOwnPart(tx, actor, agreement, input))
    const { step, facts } = await putInForce(tx, actor, agreement, proposal, own)
    await announceStep(tx, actor, step, [agreement], facts)
  })
}

/** Withdraws the actor's own proposal, or declines the other side's. With no terms in force, that ends it. */
export async function dropProposal(
  context: Context,
  actor: Actor,
  id: string,
  input: unknown,
): Promise<void> {
  await inTransaction(context, async (tx) => {
    const agreement = await lockAgreement(tx, actor, id)
    const { version, proposedBy } = shownProposal(agreement, input)
    const { reason } = parseInput(z.object({ reason: reasonField }), input)
    const step = proposedBy === actor.organizationId ? 'withdrawn' : 'declined'
    await closeProposal(tx, agreement.id, step)
    if (!agreement.current) {
      await tx.db.update(agreements).set({ status: 'ended' }).where(eq(agreements.id, agreement.id))
    }
    await announceStep(tx, actor, step, [agreement], { version, reason })
  })
}
