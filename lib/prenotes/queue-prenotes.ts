import { and, sql } from 'drizzle-orm'
import { accountVersions, agreements } from '@/db/schema/partners'
import { prenotes } from '@/db/schema/prenotes'
import { isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { slices } from '@/lib/core/collections'
import { newId } from '@/lib/core/ids'
import { MECHANISMS } from '@/lib/core/mechanisms'
import { findAccountsToTest, type AccountToTest } from './tested-accounts'

const ROWS_PER_INSERT = 2000

const hasHadNone = sql`not exists (select from ${prenotes}
  where ${prenotes.agreementId} = ${agreements.id} and ${prenotes.accountVersionId} = ${accountVersions.id})`

/** Gives how many were queued. An account that has a prenote standing keeps that one. */
export async function insertPrenotes(tx: Transaction, accounts: readonly AccountToTest[]): Promise<number> {
  const rows = accounts.map(({ mechanism, ...account }) => ({
    id: newId('pre'),
    ...account,
    direction: MECHANISMS[mechanism].direction,
    status: 'queued' as const,
    createdAt: tx.clock.now(),
  }))
  let queuedCount = 0
  for (const slice of slices(rows, ROWS_PER_INSERT))
    queuedCount += (
      await tx.db.insert(prenotes).values(slice).onConflictDoNothing().returning({ id: prenotes.id })
    ).length
  return queuedCount
}

/**
 * Queues a prenote for each of these agreements, or of all, whose Receiver's account has had none. One that was
 * returned is not sent again by itself, since it would only come back again.
 */
export async function queuePrenotes(tx: Transaction, agreementIds?: readonly string[]): Promise<void> {
  if (agreementIds?.length === 0) return
  await insertPrenotes(
    tx,
    await findAccountsToTest(tx, and(agreementIds && isAnyOf(agreements.id, agreementIds), hasHadNone)),
  )
}
