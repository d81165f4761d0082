import { sql, type SQL, type SQLWrapper } from 'drizzle-orm'
import type { AchFormat } from '@/lib/core/vocabulary'

// Drizzle drops table names from the columns of a one-table select, so each look-up names its own table.
// The routing number is a fragment of its own, which keeps its table's name for the same reason.

/** What a bank receives: its own word if it is on the network, else the operator's. Null when unknown. */
export function formatsReceivedAt(routingNumber: SQLWrapper): SQL<AchFormat[] | null> {
  const wanted = sql`${routingNumber}`
  return sql`coalesce(
    (select own.formats from banks own where own.routing_number = ${wanted}),
    (select recorded.formats from recorded_banks recorded where recorded.routing_number = ${wanted}))`
}

/** A bank's name: its own, else the operator's, else the FedACH directory's. Null when unknown. */
export function bankNameAt(routingNumber: SQLWrapper): SQL<string | null> {
  const wanted = sql`${routingNumber}`
  return sql`coalesce(
    (select party.name from banks own join parties party on party.id = own.id where own.routing_number = ${wanted}),
    (select recorded.name from recorded_banks recorded where recorded.routing_number = ${wanted}),
    (select listed.name from fedach_banks listed where listed.routing_number = ${wanted}))`
}
