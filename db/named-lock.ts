import { sql } from 'drizzle-orm'
import type { Database } from './client'

/** Makes transactions take turns where there is no row to lock. Held until the transaction ends. */
export async function takeNamedLock(db: Database, name: string): Promise<void> {
  await db.execute(sql`select pg_advisory_xact_lock(hashtextextended(${name}, 0))`)
}
