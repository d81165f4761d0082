import { and, eq, gt, or } from 'drizzle-orm'
import { documents, forwardedInterchanges } from '@/db/schema/documents'
import { isAnyOf } from '@/db/sets'
import type { Context, Transaction } from '@/lib/context'
import { groupBy } from '@/lib/core/collections'
import { LIMITS } from '@/lib/core/limits'
import type { DocumentStatus } from '@/lib/core/vocabulary'
import { recordEvents } from '@/lib/events/record-events'
import type { ActorStamp } from '@/db/schema/events'
import { type Ruling, rulingOfTa1, rulingsOf997 } from './judge-answer'
import { numberKey, type Parcel, parcelPlace } from './parcel'

const DAY_MS = 86_400_000

interface Candidate {
  id: string
  itemId: string
  senderId: string
  isTest: boolean
  controlNumber: string
  functionalId: string
  groupNumber: string
  setNumber: string
  status: DocumentStatus
}

/** An acknowledgment that fits no forwarded document. */
export interface Unmatched {
  location: string
  /** GS01 of what it answers. A TA1 does not say. */
  functionalId?: string
}

/** Matches the acknowledgments in one company's upload to the documents that it was sent. */
export class AnswerMatcher {
  private readonly byInterchange: Map<string, Candidate[]>
  private readonly byGroup: Map<string, Candidate[]>
  private readonly changes = new Map<Candidate, Ruling & { answerItemId: string }>()

  private constructor(
    private readonly receiverId: string,
    candidates: Candidate[],
  ) {
    this.byInterchange = groupBy(candidates, (one) => keyOf(one.senderId, one.isTest, one.controlNumber))
    this.byGroup = groupBy(candidates, (one) =>
      keyOf(one.senderId, one.isTest, one.groupNumber, one.functionalId),
    )
  }

  static async load(
    context: Context,
    receiverId: string,
    parcels: readonly Parcel[],
  ): Promise<AnswerMatcher> {
    return new AnswerMatcher(receiverId, await loadCandidates(context, receiverId, parcels))
  }

  /** Notes what a parcel to `partnerId` says, to be stored by `save`, and gives back what it could not place. */
  match(parcel: Parcel, partnerId: string, answerItemId: string): Unmatched[] {
    const { isTest, answers = [] } = parcel.interchange
    const unmatched: Unmatched[] = []
    const apply = (
      candidates: Candidate[] | undefined,
      rule: (setNumber: string) => Ruling,
      miss: Unmatched,
    ): void => {
      if (!candidates) return void unmatched.push(miss)
      for (const document of oneDelivery(candidates)) {
        const ruling = rule(document.setNumber)
        if (ruling.status === 'unacknowledged' && document.status !== 'unacknowledged') continue
        document.status = ruling.status
        this.changes.set(document, { ...ruling, answerItemId })
      }
    }
    for (const ta1 of answers) {
      const candidates = this.byInterchange.get(keyOf(partnerId, isTest, ta1.controlNumber))
      apply(candidates, () => rulingOfTa1(ta1), { location: parcelPlace(parcel) })
    }
    for (const { set, acknowledgment } of parcel.sets) {
      if (!acknowledgment) continue
      const { functionalId, groupNumber } = acknowledgment
      const candidates = this.byGroup.get(keyOf(partnerId, isTest, groupNumber, functionalId))
      apply(candidates, rulingsOf997(acknowledgment), {
        location: `segment ${set.segmentNumber}`,
        functionalId,
      })
    }
    return unmatched
  }

  async save(tx: Transaction, actor: ActorStamp): Promise<void> {
    const changes = [...this.changes]
    for (const alike of groupBy(changes, ([, change]) => JSON.stringify(change)).values()) {
      await tx.db
        .update(documents)
        .set({ ...alike[0]![1], answeredAt: tx.clock.now() })
        .where(
          isAnyOf(
            documents.id,
            alike.map(([{ id }]) => id),
          ),
        )
    }
    const decided = changes.filter(([, { status }]) => status !== 'unacknowledged')
    await recordEvents(
      tx,
      actor,
      decided.map(([{ id, senderId }, { status, note }]) => ({
        type: `document.${status}`,
        subjectId: id,
        audience: [senderId, this.receiverId],
        data: { note },
      })),
    )
  }
}

function keyOf(senderId: string, isTest: boolean, controlNumber: string, functionalId = ''): string {
  return [senderId, isTest, numberKey(controlNumber), functionalId].join(' ')
}

/**
 * Many senders never advance their control numbers. Answers come in order, so the oldest delivery that
 * still waits is the one meant. If none waits, this is a second word on the newest.
 */
function oneDelivery(oldestFirst: Candidate[]): Candidate[] {
  const { itemId } = oldestFirst.find(({ status }) => status === 'unacknowledged') ?? oldestFirst.at(-1)!
  return oldestFirst.filter((candidate) => candidate.itemId === itemId)
}

async function loadCandidates(
  { db, clock }: Context,
  receiverId: string,
  parcels: readonly Parcel[],
): Promise<Candidate[]> {
  const interchangeNumbers = parcels.flatMap(({ interchange }) =>
    (interchange.answers ?? []).map(({ controlNumber }) => numberKey(controlNumber).padStart(9, '0')),
  )
  const groupNumbers = parcels.flatMap(({ sets }) =>
    sets.flatMap(({ acknowledgment }) => (acknowledgment ? [numberKey(acknowledgment.groupNumber)] : [])),
  )
  if (interchangeNumbers.length + groupNumbers.length === 0) return []
  const { id, itemId, senderId, functionalId, groupNumber, setNumber, status } = documents
  const { isTest, controlNumber } = forwardedInterchanges
  const lately = new Date(clock.now().getTime() - LIMITS.documentFollowDays * DAY_MS)
  return db
    .select({ id, itemId, senderId, isTest, controlNumber, functionalId, groupNumber, setNumber, status })
    .from(documents)
    .innerJoin(forwardedInterchanges, eq(forwardedInterchanges.itemId, itemId))
    .where(
      and(
        eq(documents.receiverId, receiverId),
        or(eq(status, 'unacknowledged'), gt(documents.answeredAt, lately)),
        or(isAnyOf(controlNumber, interchangeNumbers), isAnyOf(groupNumber, groupNumbers)),
      ),
    )
    .orderBy(documents.createdAt, id)
}
