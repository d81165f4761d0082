import type { PgDatabase } from 'drizzle-orm/pg-core'
import { drizzle, type PostgresJsQueryResultHKT } from 'drizzle-orm/postgres-js'
import postgres from 'postgres'

/** The pool, or a transaction on it. Inside a transaction, `transaction` makes a savepoint. */
export type Database = PgDatabase<PostgresJsQueryResultHKT>

export interface Connection {
  db: Database
  /** The driver itself, for LISTEN. */
  client: postgres.Sql
  close(): Promise<void>
}

export function connect(url: string, { poolSize = 10 }: { poolSize?: number } = {}): Connection {
  const client = postgres(url, { max: poolSize, onnotice: () => {} })
  return { db: drizzle(client, { casing: 'snake_case' }), client, close: () => client.end({ timeout: 5 }) }
}
