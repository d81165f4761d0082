import { count, eq } from 'drizzle-orm'
import { entries } from '@/db/schema/origination'
import { payments } from '@/db/schema/payments'
import type { Transaction } from '@/lib/context'

/** Locks the payments behind a file's entries, in id order, without bringing them out of Postgres. */
export async function lockFilePayments({ db }: Transaction, bankFileId: string): Promise<void> {
  const locked = db
    .select({ id: payments.id })
    .from(payments)
    .innerJoin(entries, eq(entries.settlementId, payments.settlementId))
    .where(eq(entries.bankFileId, bankFileId))
    .orderBy(payments.id)
    .for('no key update', { of: payments })
  await db.select({ count: count() }).from(locked.as('locked'))
}
