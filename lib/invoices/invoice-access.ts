import { sql, type SQL } from 'drizzle-orm'
import { invoices } from '@/db/schema/invoices'
import type { Actor } from '@/lib/identity/actor'

/** The one access filter for invoices: their seller and their buyer. */
export function invoicesVisibleTo({ organizationId }: Actor): SQL {
  return sql`(${invoices.sellerId} = ${organizationId} or ${invoices.buyerId} = ${organizationId})`
}
