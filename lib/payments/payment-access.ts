import { sql, type SQL } from 'drizzle-orm'
import { payments } from '@/db/schema/payments'
import type { Actor } from '@/lib/identity/actor'

/** The one access filter for payments: their buyer, their seller and their originating bank. */
export function paymentsVisibleTo({ organizationId, organizationKind }: Actor): SQL {
  return organizationKind === 'bank'
    ? sql`${payments.bankId} = ${organizationId}`
    : sql`(${payments.buyerId} = ${organizationId} or ${payments.sellerId} = ${organizationId})`
}
