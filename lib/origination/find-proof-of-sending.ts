import { and, eq, sql, type SQL } from 'drizzle-orm'
import { entries } from '@/db/schema/origination'
import { returns } from '@/db/schema/returns'
import { reversals } from '@/db/schema/reversals'
import type { Context } from '@/lib/context'

/** What can only happen to an entry that went out. */
const PROOFS: { what: string; holds: SQL }[] = [
  { what: 'a return', holds: eq(entries.status, 'returned') },
  {
    what: 'a notification of change',
    holds: sql`${entries.id} in (select ${returns.entryId} from ${returns} where ${returns.kind} = 'change' and ${returns.status} = 'applied')`,
  },
  {
    what: 'a reversal filed',
    holds: sql`${entries.id} in (select ${reversals.originalEntryId} from ${reversals} where ${reversals.entryId} is not null)`,
  },
]

/** An entry which shows that its file reached the ACH network, if there is one. */
export async function findProofOfSending(
  { db }: Context,
  bankFileId: string,
): Promise<{ what: string; traceNumber: string } | undefined> {
  for (const { what, holds } of PROOFS) {
    const [entry] = await db
      .select({ traceNumber: entries.traceNumber })
      .from(entries)
      .where(and(eq(entries.bankFileId, bankFileId), holds))
      .limit(1)
    if (entry) return { what, ...entry }
  }
  return undefined
}
