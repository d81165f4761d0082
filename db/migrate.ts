import { drizzle } from 'drizzle-orm/postgres-js'
import { migrate as applyMigrations } from 'drizzle-orm/postgres-js/migrator'
import postgres from 'postgres'

/** Brings the schema up to date in one transaction. Processes that start together take turns. */
export async function migrate(url: string, migrationsFolder: string): Promise<void> {
  // One connection that is never renewed, because the lock belongs to it and ends with it.
  const client = postgres(url, { max: 1, max_lifetime: null, onnotice: () => {} })
  try {
    await client`select pg_advisory_lock(hashtext('remitbox migrations'))`
    await applyMigrations(drizzle(client), { migrationsFolder })
  } finally {
    await client.end({ timeout: 5 })
  }
}
