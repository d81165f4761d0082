import { and, eq, inArray, isNotNull, sql, type SQL } from 'drizzle-orm'
import { parties } from '@/db/schema/organizations'
import { payments } from '@/db/schema/payments'
import { cleanText } from '@/lib/core/text'
import type { Actor } from '@/lib/identity/actor'

export interface IncomingFilter {
  /** Part of a customer's name. */
  search?: string
}

/** Money on its way to the actor's organization. The query joins `parties` as the buyer. */
export function isIncoming(actor: Actor, { search }: IncomingFilter): SQL | undefined {
  return and(
    eq(payments.sellerId, actor.organizationId),
    inArray(payments.status, ['pending', 'scheduled', 'filed', 'sent']),
    isNotNull(payments.bankId),
    search ? sql`strpos(lower(${parties.name}), lower(${cleanText(search)})) > 0` : undefined,
  )
}
