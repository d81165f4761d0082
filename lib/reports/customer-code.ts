import { sql, type SQL, type SQLWrapper } from 'drizzle-orm'

/** The seller's code for a customer, from their latest agreement that was accepted, even if it has ended. */
export function customerCodeOf(sellerId: string, buyerId: SQLWrapper): SQL<string | null> {
  return sql`(
    select version.customer_code from agreements agreement
    join agreement_versions version on version.id = agreement.current_version_id
    where agreement.seller_id = ${sellerId} and agreement.buyer_id = ${buyerId}
    order by agreement.status = 'ended', agreement.created_at desc limit 1)`
}
