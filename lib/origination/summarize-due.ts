import { and, count, eq, sql, type SQL } from 'drizzle-orm'
import { banks, originators } from '@/db/schema/banks'
import { parties } from '@/db/schema/organizations'
import { agreements } from '@/db/schema/partners'
import { payments } from '@/db/schema/payments'
import type { Context } from '@/lib/context'
import { forbidden } from '@/lib/core/app-error'
import { earliestDate } from '@/lib/core/banking-calendar'
import type { IsoDate } from '@/lib/core/dates'
import type { Actor } from '@/lib/identity/actor'
import { countAlsoDue, type AlsoDue } from './count-also-due'
import { awaitsCutoff, goesSameDay, isDebit } from './due-payments'
import { windowAhead } from './same-day-window'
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
  /** Those of the payments due now that can still settle today. */
  sameDayCount: number
  now: DueGroup
  later: DueGroup
  also: AlsoDue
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
  const isSameDay = goesSameDay({
    effectiveDate,
    sameDay: windowAhead(now, bank.sameDayWindows),
    isSameDayOnly: false,
  })
  const fileDate = sql<IsoDate>`to_char(case when ${isSameDay} then ${payments.effectiveDate}
    else greatest(${payments.effectiveDate}, ${effectiveDate}::date) end, 'YYYY-MM-DD')`
  const [sameDay] = await db
    .select({ count: count() })
    .from(payments)
    .innerJoin(agreements, eq(agreements.id, payments.agreementId))
    .where(and(awaitsCutoff(bank.id), isSameDay))
  return {
    effectiveDate,
    nextCutoff: nextRun(bank, 'next_day', now)?.at,
    nextWindow: nextRun(bank, 'same_day', now)?.at,
    now: await summarize(context, and(awaitsCutoff(bank.id), isDue), fileDate),
    later: await summarize(context, and(awaitsCutoff(bank.id), sql`not ${isDue}`), fileDate),
    also: await countAlsoDue(context, bank.id, effectiveDate),
    sameDayCount: sameDay!.count,
  }
}
