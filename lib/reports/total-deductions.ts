import { and, count, desc, eq, ne, sql, type SQL } from 'drizzle-orm'
import { deductions, receipts } from '@/db/schema/receivables'
import type { Context } from '@/lib/context'
import { describeAdjustmentReason } from '@/lib/core/adjustment-reasons'
import { toEastern } from '@/lib/core/dates'
import type { DeductionStatus } from '@/lib/core/receivables'
import type { Actor } from '@/lib/identity/actor'
import { choosePeriod, isReceiptIn, type Period } from './period'
import { sumOf } from './totals'

const UNCODED_REASONS: Record<string, string> = {
  unearned_discount: 'Discount not earned',
  none: 'No reason given',
}

export interface DeductionTotal {
  /** An X12 reason code, `unearned_discount` or `none`. */
  reason: string
  label: string
  deductionCount: number
  amountCents: number
  openCents: number
  disputedCents: number
  acceptedCents: number
  repaidCents: number
}

/** What customers held back from a period's receipts, by reason, the largest first. */
export async function totalDeductions(
  { db, clock }: Context,
  actor: Actor,
  input: Partial<Period> = {},
): Promise<DeductionTotal[]> {
  const today = toEastern(clock.now()).date
  const reason = sql<string>`case when ${deductions.kind} = 'unearned_discount' then ${deductions.kind} else coalesce(${deductions.reason}, 'none') end`
  const amountCents = sumOf(deductions.amountCents)
  const centsIn = (status: DeductionStatus): SQL<number> =>
    sumOf(sql`${deductions.amountCents} - ${deductions.repaidCents}`, eq(deductions.status, status))
  const rows = await db
    .select({
      reason,
      deductionCount: count(),
      amountCents,
      openCents: centsIn('open'),
      disputedCents: centsIn('disputed'),
      acceptedCents: centsIn('accepted'),
      repaidCents: sumOf(deductions.repaidCents),
    })
    .from(deductions)
    .innerJoin(receipts, eq(receipts.id, deductions.receiptId))
    .where(
      and(
        eq(deductions.sellerId, actor.organizationId),
        ne(deductions.status, 'void'),
        isReceiptIn(choosePeriod(input, today), today),
      ),
    )
    .groupBy(reason)
    .orderBy(desc(amountCents), reason)
  return rows.map((row) => ({
    ...row,
    label: UNCODED_REASONS[row.reason] ?? describeAdjustmentReason(row.reason),
  }))
}
