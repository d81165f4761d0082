import { and, eq, sql } from 'drizzle-orm'
import { z } from 'zod'
import { organizations, parties } from '@/db/schema/organizations'
import { inTransaction, type Context } from '@/lib/context'
import { invalid } from '@/lib/core/app-error'
import { parseInput } from '@/lib/core/parse-input'
import { errorAt } from '@/lib/core/problems'
import { authorize, type Actor } from '@/lib/identity/actor'
import { announceStep } from './announce-step'
import { ediIdField } from './fields'
import { lockParties } from './lock-parties'
import { columnsOf, readOwnPart } from './own-part'
import { partnerKindField, typedTerms } from './terms-input'
import { addVersion, openAgreement, pairOf } from './versions'

const addressee = z.object({
  kind: partnerKindField,
  ediId: z.string('Give their EDI id.').trim().toUpperCase().pipe(ediIdField),
})

/** Proposes terms to a company on the network. Only its exact EDI id finds it. Gives the agreement's id. */
export async function proposeAgreement(context: Context, actor: Actor, input: unknown): Promise<string> {
  authorize(actor, 'agree', 'company')
  const { kind: side, ediId } = parseInput(addressee, input)
  const terms = parseInput(typedTerms, input)
  const [partner] = await context.db
    .select({ id: parties.id, name: parties.name })
    .from(organizations)
    .innerJoin(parties, eq(parties.id, organizations.id))
    .where(and(eq(sql`upper(${organizations.ediId})`, ediId), eq(organizations.kind, 'company')))
  if (!partner) {
    const message = `No company on this network has the EDI id ${ediId}. Ask them for the one on their Settings page, or invite them by link.`
    throw invalid([errorAt('ediId', 'unknown_company', message)])
  }
  if (partner.id === actor.organizationId) {
    throw invalid([errorAt('ediId', 'same_party', 'That is your own EDI id. Give your partner’s.')])
  }

  return inTransaction(context, async (tx) => {
    await lockParties(tx, [actor.organizationId, partner.id])
    const agreement = await openAgreement(tx, pairOf(side, actor.organizationId, partner.id), partner.name)
    const own = columnsOf(await readOwnPart(tx, actor, { side }, input))
    const { version } = await addVersion(tx, agreement.id, {
      ...terms,
      ...own,
      proposedBy: actor.organizationId,
    })
    await announceStep(tx, actor, 'proposed', [agreement], { version, mechanism: terms.mechanism })
    return agreement.id
  })
}
