import { eq } from 'drizzle-orm'
import { banks } from '@/db/schema/banks'
import type { Transaction } from '@/lib/context'

/** Waits for any cutoff of this bank to end, and keeps the next one out. Gives its row as it then stands. */
export async function lockBank(tx: Transaction, bankId: string): Promise<typeof banks.$inferSelect> {
  const [bank] = await tx.db.select().from(banks).where(eq(banks.id, bankId)).for('no key update')
  return bank!
}
