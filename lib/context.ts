import type { Database } from '@/db/client'
import { conflict } from './core/app-error'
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

const DEADLOCK_DETECTED = '40P01'

function isDeadlock(error: unknown): boolean {
  return (
    error instanceof Error &&
    (('code' in error && error.code === DEADLOCK_DETECTED) || isDeadlock(error.cause))
  )
}

/** Runs work in a transaction, or in a savepoint if one is already open. The loser of a deadlock gets a conflict. */
export async function inTransaction<T>(context: Context, work: (tx: Transaction) => Promise<T>): Promise<T> {
  try {
    return await context.db.transaction((db) => work({ ...context, db } as Context as Transaction))
  } catch (error) {
    if (!isDeadlock(error)) throw error
    throw conflict(
      'busy',
      'Other work was changing the same records at that moment, so this changed nothing. Try again.',
    )
  }
}
