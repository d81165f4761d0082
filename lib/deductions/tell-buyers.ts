import { eq } from 'drizzle-orm'
import { parties } from '@/db/schema/organizations'
import type { Transaction } from '@/lib/context'
import { groupBy } from '@/lib/core/collections'
import { formatCents, sumCents } from '@/lib/core/money'
import { recordEvents } from '@/lib/events/record-events'
import type { Actor } from '@/lib/identity/actor'
import { deliverLetters } from '@/lib/mailbox/deliver-letters'
import { DEDUCTION_NAMES, type Deduction } from './deduction-view'

const NEWS = {
  disputed: {
    verb: 'disputes',
    meaning: 'What is listed below is still owed, and stays under To pay. Pay it, or take it up with them.',
  },
  dispute_accepted: {
    verb: 'no longer disputes',
    meaning: 'They have accepted what is listed below. Do not pay it.',
  },
  dispute_withdrawn: {
    verb: 'no longer disputes',
    meaning: 'They have withdrawn their dispute of what is listed below, and have yet to decide on it.',
  },
}

function describe({ kind, standingCents, invoiceNumber, receipt }: Deduction): string {
  const invoice = invoiceNumber === null ? '' : ` on invoice ${invoiceNumber}`
  return `${DEDUCTION_NAMES[kind]} of ${formatCents(standingCents)}${invoice}, in payment ${receipt.reference}`
}

/** Gives each buyer one notice of what became of its deductions, and records that for both sides. */
export async function tellBuyers(
  tx: Transaction,
  actor: Actor,
  news: keyof typeof NEWS,
  items: readonly Deduction[],
  note?: string,
): Promise<void> {
  if (items.length === 0) return
  const [seller] = await tx.db
    .select({ name: parties.name })
    .from(parties)
    .where(eq(parties.id, actor.organizationId))
  const { verb, meaning } = NEWS[news]
  await deliverLetters(
    tx,
    actor,
    Array.from(
      groupBy(items, ({ buyerId }) => buyerId),
      ([buyerId, own]) => ({
        to: [buyerId],
        title: `${seller!.name} ${verb} ${formatCents(sumCents(own, (item) => item.standingCents))} that you held back`,
        paragraphs: [meaning, own.map(describe).join('\n'), ...(note ? [`Their note: ${note}`] : [])],
      }),
    ),
  )
  await recordEvents(
    tx,
    actor,
    items.map(({ id, sellerId, buyerId, standingCents }) => ({
      type: `deduction.${news}`,
      subjectId: id,
      audience: [sellerId, buyerId],
      data: { amountCents: standingCents, note },
    })),
  )
}
