import { and, count, eq, isNull, sql, type SQL } from 'drizzle-orm'
import { banks, originators } from '@/db/schema/banks'
import { parties } from '@/db/schema/organizations'
import { agreements } from '@/db/schema/partners'
import { holds, payments } from '@/db/schema/payments'
import type { Context } from '@/lib/context'
import { forbidden } from '@/lib/core/app-error'
import { earliestDate } from '@/lib/core/banking-calendar'
import type { IsoDate } from '@/lib/core/dates'
import type { Actor } from '@/lib/identity/actor'
import { awaitsCutoff, isDebit } from './due-payments'
import { nextRun } from './schedule'

/** The most rows that are listed for now, and again for later. The totals cover everything. */
const ROWS_LISTED = 25

export interface DueTotals {
  paymentCount: number
  debitCents: number
  creditCents: number
}

export interface DueRow extends DueTotals {
  originatorName: string
  companyId: string
  effectiveDate: IsoDate
}

export interface DueGroup extends DueTotals {
  rows: DueRow[]
}

export interface DueSummary {
  /** The date that a file made now would carry. */
  effectiveDate: IsoDate
  /** In the past while the run is owed. */
  nextCutoff: Date | undefined
  nextWindow: Date | undefined
  now: DueGroup
  later: DueGroup
  /** Payments that wait for this bank's review. */
  heldCount: number
}

const totalColumns = {
  paymentCount: count(),
  debitCents: sql`coalesce(sum(${payments.amountCents}) filter (where ${isDebit}), 0)`.mapWith(Number),
  creditCents: sql`coalesce(sum(${payments.amountCents}) filter (where not ${isDebit}), 0)`.mapWith(Number),
}

async function summarize(
  { db }: Context,
  where: SQL | undefined,
  effectiveDate: SQL<IsoDate>,
): Promise<DueGroup> {
  const [totals] = await db
    .select(totalColumns)
    .from(payments)
    .innerJoin(agreements, eq(agreements.id, payments.agreementId))
    .where(where)
  const rows = await db
    .select({
      effectiveDate: effectiveDate.as('day'),
      originatorName: parties.name,
      companyId: originators.companyId,
      ...totalColumns,
    })
    .from(payments)
    .innerJoin(agreements, eq(agreements.id, payments.agreementId))
    .innerJoin(originators, eq(originators.id, payments.originatorId))
    .innerJoin(parties, eq(parties.id, originators.organizationId))
    .where(where)
    .groupBy(sql`day`, parties.name, originators.companyId)
    .orderBy(sql`day`, parties.name)
    .limit(ROWS_LISTED)
  return { ...totals!, rows }
}

/** What a bank's next file would hold, and what is warehoused for later, by Originator and date. */
export async function summarizeDue(context: Context, actor: Actor): Promise<DueSummary> {
  const { db, clock } = context
  const [bank] = await db.select().from(banks).where(eq(banks.id, actor.organizationId))
  if (!bank) throw forbidden('Only a bank has cutoffs.')
  const now = clock.now()
  const effectiveDate = earliestDate(now, bank.cutoffs)
  const isDue = sql`${payments.effectiveDate} <= ${effectiveDate}`
  const fileDate = sql<IsoDate>`to_char(greatest(${payments.effectiveDate}, ${effectiveDate}::date), 'YYYY-MM-DD')`
  const [held] = await db
    .select({ count: count() })
    .from(holds)
    .innerJoin(payments, eq(payments.id, holds.paymentId))
    .where(and(eq(holds.ownerId, bank.id), isNull(holds.clearedAt), eq(payments.status, 'pending')))
  return {
    effectiveDate,
    nextCutoff: nextRun(bank, 'next_day', now)?.at,
    nextWindow: nextRun(bank, 'same_day', now)?.at,
    now: await summarize(context, and(awaitsCutoff(bank.id), isDue), fileDate),
    later: await summarize(context, and(awaitsCutoff(bank.id), sql`not ${isDue}`), fileDate),
    heldCount: held!.count,
  }
}
