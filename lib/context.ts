import type { Database } from '@/db/client'
import type { Clock } from './core/dates'
import type { Vault } from './storage/vault'

/** All that a use case needs from outside. Tests and the demo pass their own clock. */
export interface Context {
  db: Database
  clock: Clock
  vault: Vault
}

declare const inTransactionBrand: unique symbol

/** A context whose `db` is an open transaction. A step that must not commit alone asks for this. */
export type Transaction = Context & { readonly [inTransactionBrand]: true }

/** Runs work in a transaction, or in a savepoint if one is already open. */
export function inTransaction<T>(context: Context, work: (tx: Transaction) => Promise<T>): Promise<T> {
  return context.db.transaction((db) => work({ ...context, db } as Context as Transaction))
}
