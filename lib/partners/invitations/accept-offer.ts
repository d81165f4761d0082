import { eq } from 'drizzle-orm'
import { z } from 'zod'
import { partnerInvitations } from '@/db/schema/partner-invitations'
import { inTransaction, type Context, type Transaction } from '@/lib/context'
import { conflict, forbidden } from '@/lib/core/app-error'
import { otherSide } from '@/lib/core/mechanisms'
import { parseInput } from '@/lib/core/parse-input'
import { recordEvents } from '@/lib/events/record-events'
import { authorize, type Actor } from '@/lib/identity/actor'
import { nameField } from '@/lib/identity/fields'
import { identifyPerson, personFields } from '@/lib/identity/identify-person'
import { joinOrganization } from '@/lib/identity/join-organization'
import { listMemberships } from '@/lib/identity/list-memberships'
import type { Viewer } from '@/lib/identity/viewer'
import { announceStep } from '../announce-step'
import { createOrganization } from '../create-organization'
import { lockParties } from '../lock-parties'
import { columnsOf, readOwnPart } from '../own-part'
import { addVersion, openAgreement, pairOf, putInForce } from '../versions'
import { findOffer, type Offer } from './find-offer'

const link = z.object({ token: z.string() })

/** An admin accepts for a company that is already on the network. Gives the agreement's id. */
export async function acceptOffer(context: Context, actor: Actor, input: unknown): Promise<string> {
  authorize(actor, 'agree', 'company')
  return inTransaction(context, async (tx) => {
    const offer = await lockOffer(tx, input, [actor.organizationId])
    await refuseInviter(tx, offer, actor.id)
    return conclude(tx, actor, offer, input)
  })
}

/** Makes a company with its first admin and its account, and accepts for it: all of that, or nothing. */
export async function joinByOffer(
  context: Context,
  signedIn: Viewer | undefined,
  input: unknown,
): Promise<{ agreementId: string; organizationId: string }> {
  return inTransaction(context, async (tx) => {
    const offer = await lockOffer(tx, input, [])
    if (signedIn) await refuseInviter(tx, offer, signedIn.user.id)
    const { company } = parseInput(z.object({ company: nameField }), input)
    const person = await identifyPerson(tx, parseInput(personFields, input))
    await refuseInviter(tx, offer, person.id)

    const stamp = { kind: 'user', id: person.id, name: person.name } as const
    const organizationId = await createOrganization(tx, stamp, { kind: 'company', name: company })
    await joinOrganization(tx, person, organizationId, 'admin')
    await tx.db
      .update(partnerInvitations)
      .set({ joinedId: organizationId })
      .where(eq(partnerInvitations.id, offer.id))
    const actor: Actor = { ...stamp, organizationId, organizationKind: 'company', role: 'admin' }
    return { agreementId: await conclude(tx, actor, offer, input), organizationId }
  })
}

/** The inviter's lock guards its invitations, so the offer is read again once that is held. */
async function lockOffer(tx: Transaction, input: unknown, otherPartyIds: string[]): Promise<Offer> {
  const { token } = parseInput(link, input)
  const seen = await findOffer(tx, token)
  if (seen) await lockParties(tx, [seen.inviterId, ...otherPartyIds])
  const offer = seen && (await findOffer(tx, token))
  if (offer) return offer
  throw conflict('link_closed', 'This link has expired, was withdrawn, or has been used. Ask for a new one.')
}

/** An authorization that the inviter's own people entered would be worth nothing. */
async function refuseInviter(tx: Transaction, offer: Offer, userId: string): Promise<void> {
  const memberships = await listMemberships(tx, userId)
  if (!memberships.some(({ id }) => id === offer.inviterId)) return
  throw forbidden(
    `You are a member of ${offer.inviterName}, which made this invitation. Your partner must enter its own account and accept.`,
  )
}

async function conclude(tx: Transaction, actor: Actor, offer: Offer, input: unknown): Promise<string> {
  const side = otherSide(offer.side)
  const agreement = await openAgreement(
    tx,
    pairOf(side, actor.organizationId, offer.inviterId),
    offer.inviterName,
  )
  const own = columnsOf(await readOwnPart(tx, actor, { side }, input))
  const proposal = await addVersion(tx, agreement.id, {
    ...offer.terms,
    ...columnsOf(offer),
    proposedBy: offer.inviterId,
  })
  const { step, facts } = await putInForce(tx, actor, agreement, proposal, own)
  await tx.db
    .update(partnerInvitations)
    .set({ agreementId: agreement.id })
    .where(eq(partnerInvitations.id, offer.id))
  await recordEvents(tx, actor, [
    {
      type: 'partner_invitation.accepted',
      subjectId: offer.id,
      audience: [offer.inviterId, actor.organizationId],
    },
  ])
  await announceStep(tx, actor, step, [agreement], facts)
  return agreement.id
}
