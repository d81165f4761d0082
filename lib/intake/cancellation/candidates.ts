import { and, eq, or, sql } from 'drizzle-orm'
import { organizations, parties } from '@/db/schema/organizations'
import { agreementVersions } from '@/db/schema/partners'
import { payments } from '@/db/schema/payments'
import { isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { lockPayments, type LockedPayment } from '@/lib/payments/act-on-payments'
import { refusalOf } from '@/lib/payments/available-acts'
import type { Acceptance } from '../admission/judge-claim'
import { counterpartyOf } from '../admission/relationships'
import type { Candidate } from './judge-cancellation'

export interface StoredCandidate extends Candidate {
  row: LockedPayment
}

/** Locks the sender's own payments that have any of these references. */
export async function lockCandidates(
  tx: Transaction,
  senderId: string,
  references: readonly string[],
): Promise<StoredCandidate[]> {
  const isBuyer = eq(payments.buyerId, senderId)
  const rows = await lockPayments(
    tx,
    and(isAnyOf(payments.reference, references), or(isBuyer, eq(payments.sellerId, senderId))),
  )
  const partners = await tx.db
    .select({
      paymentId: payments.id,
      name: parties.name,
      ediId: organizations.ediId,
      code: sql<
        string | null
      >`case when ${isBuyer} then ${agreementVersions.vendorCode} else ${agreementVersions.customerCode} end`,
    })
    .from(payments)
    .innerJoin(agreementVersions, eq(agreementVersions.id, payments.agreementVersionId))
    .innerJoin(
      parties,
      sql`${parties.id} = case when ${isBuyer} then ${payments.sellerId} else ${payments.buyerId} end`,
    )
    .leftJoin(organizations, eq(organizations.id, parties.id))
    .where(
      isAnyOf(
        payments.id,
        rows.map(({ id }) => id),
      ),
    )
  const partnerOf = new Map(partners.map((partner) => [partner.paymentId, partner]))

  return rows.map((row) => ({
    row,
    id: row.id,
    isStored: true,
    partner: partnerOf.get(row.id)!,
    amountCents: row.amountCents,
    lineCount: row.lineCount,
    effectiveDate: row.effectiveDate,
    requestedDate: row.requestedDate,
    isCancelled: row.status === 'cancelled',
    refusal: refusalOf('cancel', senderId, row),
  }))
}

/** The payment that an order would have made, had it been live. */
export function unstoredCandidate(
  senderId: string,
  { paymentId, order, relationship, status, effectiveDate }: Acceptance,
): Candidate {
  const { buyer, seller, senderSide, terms } = relationship
  return {
    id: paymentId,
    isStored: false,
    partner: counterpartyOf(relationship),
    amountCents: order.amountCents,
    lineCount: order.lines.length,
    effectiveDate,
    requestedDate: order.date ?? null,
    isCancelled: false,
    refusal: refusalOf('cancel', senderId, {
      status,
      mechanism: terms.mechanism,
      startedBy: senderSide,
      buyerId: buyer.id,
      sellerId: seller.id,
      openHolds: [],
      isReplaced: false,
      returnCode: null,
    }),
  }
}
