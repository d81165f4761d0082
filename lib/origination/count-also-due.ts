import { count, eq, sql } from 'drizzle-orm'
import { originators } from '@/db/schema/banks'
import { entries } from '@/db/schema/origination'
import { payments } from '@/db/schema/payments'
import { prenotes } from '@/db/schema/prenotes'
import { reversals } from '@/db/schema/reversals'
import type { Context } from '@/lib/context'
import type { IsoDate } from '@/lib/core/dates'
import { unusedModifiers } from './modifiers'
import { isDuePrenote } from './plan-prenotes'
import { isDueReversal } from './plan-reversals'

export interface AlsoDue {
  reversalCount: number
  reversalCents: number
  prenoteCount: number
  /** False once the bank has had its last file of the day. */
  hasFilesLeft: boolean
}

/** What a file with this date would hold besides payments. The caller has checked access. */
export async function countAlsoDue(
  context: Context,
  bankId: string,
  effectiveDate: IsoDate,
): Promise<AlsoDue> {
  const { db, clock } = context
  const [dueReversals] = await db
    .select({
      reversalCount: count(),
      reversalCents: sql`coalesce(sum(${entries.amountCents}), 0)`.mapWith(Number),
    })
    .from(reversals)
    .innerJoin(payments, eq(payments.id, reversals.paymentId))
    .innerJoin(entries, eq(entries.id, reversals.originalEntryId))
    .where(isDueReversal(bankId, effectiveDate))
  const [duePrenotes] = await db
    .select({ prenoteCount: count() })
    .from(prenotes)
    .innerJoin(originators, eq(originators.id, prenotes.originatorId))
    .where(isDuePrenote(bankId))
  return {
    ...dueReversals!,
    ...duePrenotes!,
    hasFilesLeft: (await unusedModifiers(context, bankId, clock.now())) !== '',
  }
}
