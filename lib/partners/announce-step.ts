import type { ActorStamp } from '@/db/schema/events'
import { parties } from '@/db/schema/organizations'
import { isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { formatInstant } from '@/lib/core/dates'
import { otherSide } from '@/lib/core/mechanisms'
import { countOf } from '@/lib/core/text'
import { SIDES } from '@/lib/core/vocabulary'
import { recordEvents } from '@/lib/events/record-events'
import { deliverItem } from '@/lib/mailbox/deliver-item'

/** For each step, the notice's title, given the partner's name, and what it means for the reader. */
const NOTICES = {
  proposed: {
    title: (partner) => `${partner} proposed terms`,
    meaning: 'Nothing changes unless an admin of your company accepts them.',
  },
  activated: {
    title: (partner) => `Agreement with ${partner} accepted`,
    meaning:
      'Both sides have accepted, and the terms are in force.\nBefore a first payment, check the last four digits of their account with someone whom you know there.',
  },
  amended: {
    title: (partner) => `Agreement with ${partner} amended`,
    meaning: 'Both sides have accepted the new terms, and they are in force.',
  },
  declined: {
    title: (partner) => `${partner} declined your proposal`,
    meaning: 'Any terms that were in force still are.',
  },
  withdrawn: {
    title: (partner) => `${partner} withdrew its proposal`,
    meaning: 'There is nothing left to answer. Any terms that were in force still are.',
  },
  suspended: {
    title: (partner) => `Agreement with ${partner} suspended`,
    meaning: 'Until it is resumed, no new payment is accepted and no waiting payment is filed.',
  },
  resumed: {
    title: (partner) => `Agreement with ${partner} resumed`,
    meaning: 'Payments are accepted again. Any that fell due meanwhile go into the next bank file.',
  },
  ended: {
    title: (partner) => `Agreement with ${partner} ended`,
    meaning: 'No more payments can be made under it. Those already in a bank file go ahead.',
  },
} satisfies Record<string, { title: (partner: string) => string; meaning: string }>

export type AgreementStep = keyof typeof NOTICES

export interface StepFacts {
  version?: number
  mechanism?: string
  reason?: string
  cancelledCount?: number
}

/** Records a step, and puts a notice in the mailbox of each side that did not take it. */
export async function announceStep(
  tx: Transaction,
  actor: ActorStamp,
  step: AgreementStep,
  agreements: readonly { id: string; buyerId: string; sellerId: string }[],
  facts: StepFacts = {},
): Promise<void> {
  const events = agreements.map(({ id, buyerId, sellerId }) => ({
    type: `agreement.${step}` as const,
    subjectId: id,
    audience: [buyerId, sellerId],
    data: { ...facts },
  }))
  await recordEvents(tx, actor, events)

  const partyIds = events.flatMap(({ audience }) => audience)
  const rows = await tx.db.select().from(parties).where(isAnyOf(parties.id, partyIds))
  const names = new Map(rows.map(({ id, name }) => [id, name]))
  for (const agreement of agreements) {
    for (const side of SIDES) {
      const organizationId = agreement[`${side}Id`]
      if (organizationId === actor.organizationId) continue
      const title = NOTICES[step].title(names.get(agreement[`${otherSide(side)}Id`])!)
      const paragraphs = [
        `${title}\n${formatInstant(tx.clock.now())}`,
        facts.reason && `Reason: ${facts.reason}`,
        NOTICES[step].meaning,
        facts.cancelledCount && `This cancelled ${countOf(facts.cancelledCount, 'waiting payment')}.`,
        `The agreement is under Partners, at /partners/${agreement.id}`,
      ]
      await deliverItem(tx, actor, {
        organizationId,
        kind: 'notice',
        format: 'text',
        name: `agreement-${step}-${agreement.id}.txt`,
        title,
        content: [`${paragraphs.filter(Boolean).join('\n\n')}\n`],
      })
    }
  }
}
