import { sql } from 'drizzle-orm'
import { interchangeNumbers } from '@/db/schema/mailbox'
import type { Context } from '@/lib/context'

/** The ISA13 of the next interchange that Remitbox writes. A rollback leaves a gap, which X12 allows. */
export async function nextControlNumber({ db }: Context): Promise<number> {
  const [row] = await db.execute<{ next: number }>(
    sql`select nextval(${interchangeNumbers.seqName}::text)::integer as next`,
  )
  return row!.next
}
