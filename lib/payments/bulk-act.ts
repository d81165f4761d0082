import { z } from 'zod'
import { groupBy } from '@/lib/core/collections'
import { sumCents } from '@/lib/core/money'
import { cleanText } from '@/lib/core/text'
import type { Actor } from '@/lib/identity/actor'
import type { LockedPayment } from './act-on-payments'
import { refusalOf } from './available-acts'
import { REFERENCES_NAMED, type BulkOutcome } from './bulk-outcome'

export const bulkActField = z.enum(['approve', 'release', 'cancel'])
export type BulkAct = z.output<typeof bulkActField>

export const paymentIdsField = z.array(z.string().transform(cleanText)).min(1, 'Choose at least one payment.')

/** Parts the payments that allow the act from those that do not. An id that was not found is refused too. */
export function siftPayments(
  actor: Actor,
  act: BulkAct,
  ids: readonly string[],
  found: readonly LockedPayment[],
): BulkOutcome {
  const judged = groupBy(found, (payment) => refusalOf(act, actor.organizationId, payment)?.message)
  const allowed = judged.get(undefined) ?? []
  const refused = [...judged].flatMap(([message, alike]) =>
    message
      ? [
          {
            message,
            paymentCount: alike.length,
            references: alike.slice(0, REFERENCES_NAMED).map(({ reference }) => reference),
          },
        ]
      : [],
  )
  const missingCount = new Set(ids).size - found.length
  if (missingCount > 0)
    refused.push({ message: 'That payment was not found.', paymentCount: missingCount, references: [] })
  return {
    ids: allowed.map(({ id }) => id),
    amountCents: sumCents(allowed, ({ amountCents }) => amountCents),
    refused,
  }
}
