import { and, eq } from 'drizzle-orm'
import { events } from '@/db/schema/events'
import { isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { formatDate } from '@/lib/core/dates'
import { formatCents } from '@/lib/core/money'
import { recordEvents } from '@/lib/events/record-events'
import { SYSTEM } from '@/lib/identity/actor'
import { deliverLetters } from '@/lib/mailbox/deliver-letters'
import type { Collection } from './plan-collections'

const REFUSED = 'invoice.collection_refused'

export interface Refusal extends Collection {
  customer: string
  reason: string
}

/** A refused collection is tried at every run, but the seller hears of each invoice only once. */
export async function tellOfRefusals(
  tx: Transaction,
  sellerId: string,
  refusals: readonly Refusal[],
): Promise<void> {
  if (refusals.length === 0) return
  const earlier = await tx.db
    .select({ id: events.subjectId })
    .from(events)
    .where(
      and(
        eq(events.type, REFUSED),
        isAnyOf(
          events.subjectId,
          refusals.flatMap(({ invoiceIds }) => invoiceIds),
        ),
      ),
    )
  const told = new Set(earlier.map(({ id }) => id))
  const fresh = refusals.filter(({ invoiceIds }) => invoiceIds.some((id) => !told.has(id)))

  await recordEvents(
    tx,
    SYSTEM,
    fresh.flatMap(({ invoiceIds, reason }) =>
      invoiceIds
        .filter((id) => !told.has(id))
        .map((subjectId) => ({ type: REFUSED, subjectId, audience: [sellerId], data: { reason } })),
    ),
  )
  await deliverLetters(
    tx,
    SYSTEM,
    fresh.map(({ customer, dueDate, amountCents, lines, reason }) => ({
      to: [sellerId],
      title: `${formatCents(amountCents)} due ${formatDate(dueDate)} was not collected from ${customer}`,
      paragraphs: [
        reason,
        lines.map(({ invoice, paidCents }) => `${invoice}: ${formatCents(paidCents)}`).join('\n'),
        'It is collected as soon as that is put right. You can also collect these invoices yourself: open the customer under Partners, and choose Open invoices.',
      ],
    })),
  )
}
