import { and, desc, eq, sql, type SQL } from 'drizzle-orm'
import { invoices } from '@/db/schema/invoices'
import { parties } from '@/db/schema/organizations'
import { deductions, receipts } from '@/db/schema/receivables'
import type { Context } from '@/lib/context'
import { describeAdjustmentReason } from '@/lib/core/adjustment-reasons'
import type { IsoDate } from '@/lib/core/dates'
import type { DeductionKind, ReceiptStatus } from '@/lib/core/receivables'
import type { Actor } from '@/lib/identity/actor'

export const DEDUCTION_NAMES: Record<DeductionKind, string> = {
  short_payment: 'Short payment',
  unearned_discount: 'Unearned discount',
  deduction: 'Deduction',
}

/** A deduction as its seller sees it. */
export type Deduction = typeof deductions.$inferSelect & {
  standingCents: number
  customerName: string
  invoiceNumber: string | null
  receipt: { reference: string; paymentId: string | null; date: IsoDate; status: ReceiptStatus }
}

/** What there is to decide on: the amount, less any part that has been repaid. One that is wholly repaid keeps its amount. */
export const standingCents = sql`case when ${deductions.status} = 'repaid' then ${deductions.amountCents}
  else ${deductions.amountCents} - ${deductions.repaidCents} end`.mapWith(Number)

/** The buyer's reason, in words. */
export function describeReason({ kind, reason, memo }: Pick<Deduction, 'kind' | 'reason' | 'memo'>): string {
  const given = [reason && describeAdjustmentReason(reason), memo].filter(Boolean).join(': ')
  return given || (kind === 'unearned_discount' ? 'More discount than the terms gave' : 'No reason given')
}

/** The one access filter for deductions: their seller. A buyer sees only disputes. Newest first. */
export async function selectDeductions(
  { db }: Context,
  actor: Actor,
  where: SQL | undefined,
  limit: number,
): Promise<Deduction[]> {
  const { reference, paymentId, date, status } = receipts
  const rows = await db
    .select({
      deduction: deductions,
      standingCents,
      customerName: parties.name,
      invoiceNumber: invoices.number,
      receipt: { reference, paymentId, date, status },
    })
    .from(deductions)
    .innerJoin(parties, eq(parties.id, deductions.buyerId))
    .innerJoin(receipts, eq(receipts.id, deductions.receiptId))
    .leftJoin(invoices, eq(invoices.id, deductions.invoiceId))
    .where(and(eq(deductions.sellerId, actor.organizationId), where))
    .orderBy(desc(deductions.id))
    .limit(limit)
  return rows.map(({ deduction, ...more }) => ({ ...deduction, ...more }))
}
