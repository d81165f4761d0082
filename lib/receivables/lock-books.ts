import { sql } from 'drizzle-orm'
import { textArray } from '@/db/sets'
import type { Transaction } from '@/lib/context'

/** Whatever writes a seller's invoices, receipts, postings or deductions holds this, and takes it after its payments. */
export async function lockBooks({ db }: Transaction, sellerIds: readonly string[]): Promise<void> {
  if (sellerIds.length === 0) return
  const inOrder = textArray([...new Set(sellerIds)].sort())
  await db.execute(
    sql`select pg_advisory_xact_lock(hashtextextended('books ' || id, 0)) from unnest(${inOrder}) as id`,
  )
}
