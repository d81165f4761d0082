import { and, eq } from 'drizzle-orm'
import { events } from '@/db/schema/events'
import { isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { recordEvents } from '@/lib/events/record-events'
import { deliverLetters } from '@/lib/mailbox/deliver-letters'
import type { Cutoff } from './cutoff'

/** A prenote or a reversal that is due, and cannot be written. */
export interface LeftOut {
  id: string
  /** Completes `The …`: `prenote to Wren Bakery`. */
  name: string
  originatingPartyId: string
  /** A whole sentence, with no account number. */
  cause: string
}

const CONSEQUENCES = {
  prenote: 'Payments under its agreement wait until it has gone.',
  reversal: 'It is dropped if it has not gone by its last day, which the payment’s page shows.',
}

/** Every cutoff tries them again, and only the first that fails tells the bank and the Originator. */
export async function tellOfLeftOut(
  tx: Transaction,
  { actor, bank }: Cutoff,
  kind: keyof typeof CONSEQUENCES,
  leftOut: readonly LeftOut[],
): Promise<void> {
  if (leftOut.length === 0) return
  const type = `${kind}.left_out` as const
  const told = await tx.db
    .select({ id: events.subjectId })
    .from(events)
    .where(
      and(
        eq(events.type, type),
        isAnyOf(
          events.subjectId,
          leftOut.map(({ id }) => id),
        ),
      ),
    )
  const toldIds = new Set(told.map(({ id }) => id))
  const untold = leftOut.filter(({ id }) => !toldIds.has(id))
  await recordEvents(
    tx,
    actor,
    untold.map(({ id, originatingPartyId, cause }) => ({
      type,
      subjectId: id,
      audience: [bank.id, originatingPartyId],
      data: { cause },
    })),
  )
  await deliverLetters(
    tx,
    actor,
    untold.map(({ name, originatingPartyId, cause }) => ({
      to: [bank.id, originatingPartyId],
      title: `The ${name} was left out of a bank file`,
      paragraphs: [
        cause,
        `Each cutoff tries it again, so it goes once that is put right. ${CONSEQUENCES[kind]}`,
      ],
    })),
  )
}
