import { and, desc, eq, isNull } from 'drizzle-orm'
import { invoices } from '@/db/schema/invoices'
import { parties } from '@/db/schema/organizations'
import { deductions, receipts } from '@/db/schema/receivables'
import type { Context } from '@/lib/context'
import { LIMITS } from '@/lib/core/limits'
import type { DeductionKind } from '@/lib/core/receivables'
import type { Actor } from '@/lib/identity/actor'
import { standingCents } from './deduction-view'

/** All that a buyer learns of a deduction. */
export interface Dispute {
  id: string
  kind: DeductionKind
  amountCents: number
  note: string | null
  sellerName: string
  invoiceId: string | null
  invoiceNumber: string | null
  paymentId: string | null
  reference: string
}

export interface DisputeFilter {
  paymentId?: string
  invoiceId?: string
  /** Only those that stand on no invoice. */
  standalone?: boolean
  limit?: number
}

/** What the actor's sellers dispute, newest first. */
export function listDisputes(
  { db }: Context,
  actor: Actor,
  { paymentId, invoiceId, standalone, limit = LIMITS.pageSize }: DisputeFilter = {},
): Promise<Dispute[]> {
  return db
    .select({
      id: deductions.id,
      kind: deductions.kind,
      amountCents: standingCents,
      note: deductions.disputeNote,
      sellerName: parties.name,
      invoiceId: deductions.invoiceId,
      invoiceNumber: invoices.number,
      paymentId: receipts.paymentId,
      reference: receipts.reference,
    })
    .from(deductions)
    .innerJoin(parties, eq(parties.id, deductions.sellerId))
    .innerJoin(receipts, eq(receipts.id, deductions.receiptId))
    .leftJoin(invoices, eq(invoices.id, deductions.invoiceId))
    .where(
      and(
        eq(deductions.buyerId, actor.organizationId),
        eq(deductions.status, 'disputed'),
        paymentId ? eq(receipts.paymentId, paymentId) : undefined,
        invoiceId ? eq(deductions.invoiceId, invoiceId) : undefined,
        standalone ? isNull(deductions.invoiceId) : undefined,
      ),
    )
    .orderBy(desc(deductions.id))
    .limit(limit)
}
