import { parties } from '@/db/schema/organizations'
import { isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'

/**
 * Admission holds its sender's lock, so one sender's orders are judged in turn. Whatever changes an
 * agreement takes both sides' locks, and so never overlaps an admission under it. Take these before any
 * lock on payments. Foreign keys can still point at a locked party without waiting.
 */
export async function lockParties(tx: Transaction, ids: readonly string[]): Promise<void> {
  await tx.db
    .select({ id: parties.id })
    .from(parties)
    .where(isAnyOf(parties.id, ids))
    .orderBy(parties.id)
    .for('no key update')
}
