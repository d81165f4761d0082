import { z } from 'zod'
import { inTransaction, type Context } from '@/lib/context'
import { conflict } from '@/lib/core/app-error'
import { parseInput } from '@/lib/core/parse-input'
import type { Actor } from '@/lib/identity/actor'
import { announceStep } from './announce-step'
import { changesTo } from './changes'
import { lockAgreement } from './lock-agreement'
import { columnsOf, readOwnPart } from './own-part'
import { typedTerms } from './terms-input'
import { addVersion } from './versions'

/** Proposes the next version. `versionId` is the one that the actor started from, which holds until then. */
export async function amendAgreement(
  context: Context,
  actor: Actor,
  id: string,
  input: unknown,
): Promise<void> {
  await inTransaction(context, async (tx) => {
    const agreement = await lockAgreement(tx, actor, id)
    const { current, proposal, status } = agreement
    const { versionId } = parseInput(z.object({ versionId: z.string() }), input)
    const terms = parseInput(typedTerms, input)
    if (status === 'ended') throw conflict('agreement_ended', 'This agreement has ended. Propose a new one.')
    if (proposal || !current) {
      throw conflict(
        'proposal_waits',
        'A proposal already waits for an answer. Decline or withdraw it first.',
      )
    }
    if (versionId !== current.id) {
      throw conflict(
        'terms_changed',
        'The terms changed after you opened this page. Reload it and start from them.',
      )
    }

    const { buyerAccountId, sellerAccountId, vendorCode, customerCode } = current
    const own = columnsOf(await readOwnPart(tx, actor, agreement, input))
    const next = { buyerAccountId, sellerAccountId, vendorCode, customerCode, ...terms, ...own }
    const { buyerAcceptance, sellerAcceptance, ...content } = next
    if (!changesTo(current, content)) {
      throw conflict('nothing_changed', 'These are the terms already in force. Change at least one.')
    }
    const { version } = await addVersion(tx, agreement.id, { ...next, proposedBy: actor.organizationId })
    await announceStep(tx, actor, 'proposed', [agreement], { version, mechanism: terms.mechanism })
  })
}
