import { and, asc, eq, ne, sql } from 'drizzle-orm'
import { deductions, postings, receiptLines, receipts } from '@/db/schema/receivables'
import type { Context } from '@/lib/context'
import type { IsoDate } from '@/lib/core/dates'
import { LIMITS } from '@/lib/core/limits'
import type { PostingKind, ReceiptSource } from '@/lib/core/receivables'
import { readHistory, type HistoryEvent } from '@/lib/events/read-history'
import type { Actor } from '@/lib/identity/actor'
import { getInvoice } from './get-invoice'
import type { Invoice } from './invoice-view'

/** The receipt that something came from. */
export interface Origin {
  source: ReceiptSource
  reference: string
  /** Null for a bank's receipt, and for another customer's payment. */
  paymentId: string | null
}

export interface InvoicePosting extends Origin {
  id: string
  kind: PostingKind
  amountCents: number
  postedOn: IsoDate
  isReversal: boolean
  isAutomatic: boolean
}

export interface ExpectedLine extends Origin {
  paidCents: number
  date: IsoDate
}

export type InvoiceDeduction = Pick<
  typeof deductions.$inferSelect,
  'id' | 'kind' | 'reason' | 'memo' | 'amountCents' | 'status' | 'disputeNote'
>

export interface InvoiceDetails extends Invoice {
  postings: InvoicePosting[]
  /** Remittance that names it, and whose money has not moved. */
  expected: ExpectedLine[]
  /** A buyer sees only those that are disputed. */
  deductions: InvoiceDeduction[]
  events: HistoryEvent[]
}

/** An invoice with all that has happened to it, oldest first. */
export async function describeInvoice(context: Context, actor: Actor, id: string): Promise<InvoiceDetails> {
  const { db } = context
  const invoice = await getInvoice(context, actor, id)
  const isSeller = invoice.seller.id === actor.organizationId
  const origin = {
    source: receipts.source,
    reference: receipts.reference,
    paymentId: sql<
      string | null
    >`case when ${receipts.buyerId} = ${invoice.buyer.id} then ${receipts.paymentId} end`,
  }
  const { kind, reason, memo, amountCents, status, disputeNote } = deductions
  const [posted, expected, held, events] = await Promise.all([
    db
      .select({
        ...origin,
        id: postings.id,
        kind: postings.kind,
        amountCents: postings.amountCents,
        postedOn: postings.postedOn,
        isReversal: sql<boolean>`${postings.reversesId} is not null`,
        isAutomatic: postings.isAutomatic,
      })
      .from(postings)
      .innerJoin(receipts, eq(receipts.id, postings.receiptId))
      .where(eq(postings.invoiceId, invoice.id))
      .orderBy(asc(postings.id))
      .limit(LIMITS.pageSize),
    db
      .select({ ...origin, paidCents: receiptLines.paidCents, date: receipts.date })
      .from(receiptLines)
      .innerJoin(receipts, eq(receipts.id, receiptLines.receiptId))
      .where(
        and(
          eq(receiptLines.invoiceId, invoice.id),
          eq(receipts.status, 'expected'),
          eq(receiptLines.isPosted, false),
        ),
      )
      .orderBy(asc(receipts.date), asc(receipts.id))
      .limit(LIMITS.pageSize),
    db
      .select({ id: deductions.id, kind, reason, memo, amountCents, status, disputeNote })
      .from(deductions)
      .where(
        and(eq(deductions.invoiceId, invoice.id), isSeller ? ne(status, 'void') : eq(status, 'disputed')),
      )
      .orderBy(asc(deductions.id))
      .limit(LIMITS.pageSize),
    readHistory(context, actor, invoice.id),
  ])
  return { ...invoice, postings: posted, expected, deductions: held, events }
}
