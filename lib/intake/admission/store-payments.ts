import type { ActorStamp } from '@/db/schema/events'
import { holds, paymentLines, payments } from '@/db/schema/payments'
import { insertMany } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { newId } from '@/lib/core/ids'
import type { Channel } from '@/lib/core/vocabulary'
import { recordEvents, type NewEvent } from '@/lib/events/record-events'
import { paymentEvent, type PaymentParties } from '@/lib/payments/payment-events'
import { queuePrenotes } from '@/lib/prenotes/queue-prenotes'
import type { Acceptance } from './judge-claim'

/** Where a set of orders came from. */
export interface Origin {
  actor: ActorStamp & { organizationId: string }
  channel: Channel
  uploadId?: string
  /** The payment that is being paid again. */
  replacesId?: string
}

type PaymentRow = typeof payments.$inferInsert & PaymentParties

function paymentRow(accepted: Acceptance, origin: Origin, createdAt: Date): PaymentRow {
  const { order, relationship, status } = accepted
  const route = status === 'advised' ? undefined : relationship
  return {
    id: accepted.paymentId,
    buyerId: relationship.buyer.id,
    sellerId: relationship.seller.id,
    startedBy: relationship.senderSide,
    reference: accepted.reference,
    fingerprint: accepted.fingerprint,
    amountCents: order.amountCents,
    lineCount: order.lines.length,
    memo: order.memo,
    requestedDate: order.date,
    effectiveDate: accepted.effectiveDate,
    isSameDay: order.sameDay ?? false,
    telephone: order.telephone,
    noticeDays: accepted.noticeDays,
    status,
    pendingReason: accepted.holds[0]?.kind,
    agreementId: relationship.agreementId,
    agreementVersionId: relationship.terms.id,
    mechanism: relationship.terms.mechanism,
    bankId: route?.origination?.bankId ?? null,
    originatorId: route?.origination?.originatorId,
    buyerAccountVersionId: route?.buyer.account?.id,
    sellerAccountVersionId: route?.seller.account?.id,
    replacesId: origin.replacesId,
    channel: origin.channel,
    uploadId: origin.uploadId,
    createdBy: origin.actor.id,
    createdAt,
  }
}

function lineRows({ paymentId, order }: Acceptance): (typeof paymentLines.$inferInsert)[] {
  return order.lines.map((line, position) => ({
    paymentId,
    position,
    kind: line.kind,
    qualifier: line.qualifier,
    invoice: line.invoice,
    paidCents: line.paidCents,
    grossCents: line.grossCents,
    discountCents: line.discountCents,
    adjustments: line.adjustments.length > 0 ? line.adjustments : undefined,
    purchaseOrder: line.purchaseOrder,
    invoiceDate: line.invoiceDate,
    memo: line.memo,
  }))
}

function firstEvents(row: PaymentRow, { status, effectiveDate, holds }: Acceptance): NewEvent[] {
  const created = paymentEvent(row, 'created')
  if (status === 'advised') return [created, paymentEvent(row, 'advised')]
  if (status === 'scheduled') return [created, paymentEvent(row, 'scheduled', { effectiveDate })]
  return [created, ...holds.map(({ kind, reason }) => paymentEvent(row, 'held', { kind, reason }))]
}

export async function storePayments(
  tx: Transaction,
  origin: Origin,
  accepted: readonly Acceptance[],
): Promise<void> {
  const createdAt = tx.clock.now()
  const rows = accepted.map((one) => paymentRow(one, origin, createdAt))
  await insertMany(tx.db, payments, rows)
  await insertMany(tx.db, paymentLines, accepted.flatMap(lineRows))
  await insertMany(
    tx.db,
    holds,
    accepted.flatMap(({ paymentId, holds }) =>
      holds.map((hold) => ({ id: newId('hold'), paymentId, ...hold, createdAt })),
    ),
  )
  const untested = accepted.filter(({ holds }) => holds.some(({ kind }) => kind === 'prenote'))
  await queuePrenotes(tx, [...new Set(untested.map(({ relationship }) => relationship.agreementId))])
  await recordEvents(
    tx,
    origin.actor,
    rows.flatMap((row, index) => firstEvents(row, accepted[index]!)),
  )
}
