import { and, eq, inArray, isNotNull, sql, type SQL } from 'drizzle-orm'
import { alias } from 'drizzle-orm/pg-core'
import { z } from 'zod'
import type { Database } from '@/db/client'
import { bankReceipts } from '@/db/schema/bank-receipts'
import { parties } from '@/db/schema/organizations'
import { payments } from '@/db/schema/payments'
import { UNKNOWN_PAYER } from '@/lib/bank-receipts/bank-remittances'
import type { IsoDate } from '@/lib/core/dates'
import { parseInput } from '@/lib/core/parse-input'
import type { PaymentStatus } from '@/lib/core/vocabulary'
import type { Actor } from '@/lib/identity/actor'
import { dayField } from '@/lib/mailbox/mailbox-filter'

/** A receipt is money that the bank has sent and that has not gone back. It belongs to its effective date. */
export const isReceipt = inArray(payments.status, ['sent', 'settled'])

function checked(date: IsoDate): IsoDate {
  return parseInput(z.object({ date: dayField }), { date }).date
}

/** The actor's own payments as seller, with those that were taken back. */
export function paidTo(actor: Actor, date?: IsoDate): SQL {
  return and(
    eq(payments.sellerId, actor.organizationId),
    inArray(payments.status, ['sent', 'settled', 'returned', 'reversed']),
    date === undefined ? undefined : eq(payments.effectiveDate, checked(date)),
  )!
}

/** What the actor's bank reported, without Remitbox's own payments, which have no item. */
export function reportedTo(actor: Actor, date?: IsoDate): SQL {
  return and(
    eq(bankReceipts.sellerId, actor.organizationId),
    isNotNull(bankReceipts.itemId),
    date === undefined ? undefined : eq(bankReceipts.date, checked(date)),
  )!
}

/** Payments and a bank's receipts as one table. What was taken back is in it, so that a smaller total explains itself. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- Drizzle's subquery type is inferred
export function receiptsOf(db: Database, actor: Actor, date?: IsoDate) {
  const advices = alias(payments, 'advices')
  return db
    .select({
      id: payments.id,
      date: payments.effectiveDate,
      reference: payments.reference,
      customerName: sql<string>`${parties.name}`.as('customer_name'),
      lineCount: sql<number>`${payments.lineCount}`.as('lines'),
      amountCents: payments.amountCents,
      status: sql<PaymentStatus | 'check' | 'credit'>`${payments.status}`.as('standing'),
      itemId: sql<string | null>`null::text`.as('item_id'),
      isTakenBack: sql<boolean>`not ${isReceipt}`.as('is_taken_back'),
    })
    .from(payments)
    .innerJoin(parties, eq(parties.id, payments.buyerId))
    .where(paidTo(actor, date))
    .unionAll(
      db
        .select({
          id: bankReceipts.id,
          date: bankReceipts.date,
          reference: bankReceipts.reference,
          customerName: sql<string>`coalesce(nullif(${bankReceipts.payerName}, ''), ${UNKNOWN_PAYER})`.as(
            'customer_name',
          ),
          lineCount: sql<number>`coalesce(${advices.lineCount}, ${bankReceipts.lineCount})`.as('lines'),
          amountCents: bankReceipts.amountCents,
          status: sql<'check' | 'credit'>`${bankReceipts.movement}`.as('standing'),
          itemId: sql<string>`${bankReceipts.itemId}`.as('item_id'),
          isTakenBack: sql<boolean>`false`.as('is_taken_back'),
        })
        .from(bankReceipts)
        .leftJoin(advices, eq(advices.id, bankReceipts.paymentId))
        .where(reportedTo(actor, date)),
    )
    .as('received')
}
