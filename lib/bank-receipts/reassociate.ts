import { and, eq, isNotNull, isNull, sql, type SQL } from 'drizzle-orm'
import { bankReceipts } from '@/db/schema/bank-receipts'
import type { ActorStamp } from '@/db/schema/events'
import { payments } from '@/db/schema/payments'
import { receipts } from '@/db/schema/receivables'
import { isAnyOf, textArray } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { recordEvents } from '@/lib/events/record-events'
import { paymentEvent, paymentPartyColumns } from '@/lib/payments/payment-events'
import { lockBooks } from '@/lib/receivables/lock-books'
import { markAdviceFunded } from '@/lib/receivables/follow-payments'
import { voidReceipts } from '@/lib/receivables/move-receipts'

/** Money that has met no payment, from an advice's payer and under its reference. It needs `receipts` joined. */
export const quotesAdvice = and(
  eq(payments.status, 'advised'),
  eq(payments.sellerId, bankReceipts.sellerId),
  eq(payments.buyerId, sql`coalesce(${receipts.buyerId}, ${bankReceipts.buyerId})`),
  sql`ltrim(upper(${payments.reference}), '0') = any(${bankReceipts.numbers})`,
  isNull(bankReceipts.paymentId),
  isNotNull(bankReceipts.itemId),
)!

/** Puts on each payment's timeline that these items are its money, unless it says so already. */
export async function recordMoneySeen(
  tx: Transaction,
  actor: ActorStamp,
  ids: readonly string[],
): Promise<void> {
  const isFirst = sql`${bankReceipts.id} = (select min(met.id) from ${bankReceipts} met where met.payment_id = ${payments.id})`
  const rows = await tx.db
    .select({ payment: paymentPartyColumns, date: bankReceipts.date, movement: bankReceipts.movement })
    .from(bankReceipts)
    .innerJoin(payments, eq(payments.id, bankReceipts.paymentId))
    .where(and(isAnyOf(bankReceipts.id, ids), isFirst))
  await recordEvents(
    tx,
    actor,
    rows.map(({ payment, ...data }) => paymentEvent(payment, 'money_seen', data)),
  )
}

/**
 * Pairs remittance that came alone with its money, one to one, and applies the money with the advice's lines in
 * place of its own. `where` narrows either side. Gives the ids of the items paired. The caller holds the books.
 */
export async function reassociate(tx: Transaction, actor: ActorStamp, where: SQL): Promise<Set<string>> {
  const { id, receiptId, date } = bankReceipts
  const candidates = await tx.db
    .select({ id, receiptId, date, paymentId: payments.id })
    .from(bankReceipts)
    .leftJoin(receipts, eq(receipts.id, receiptId))
    .innerJoin(payments, and(quotesAdvice, eq(payments.amountCents, bankReceipts.amountCents)))
    .where(
      and(
        where,
        sql`not exists (select from ${bankReceipts} met where met.payment_id = ${payments.id} offset 0)`,
      ),
    )
    .orderBy(id, payments.id)
  const taken = new Set<string>()
  const pairs = candidates.filter(
    (pair) => !taken.has(pair.id) && !taken.has(pair.paymentId) && taken.add(pair.id).add(pair.paymentId),
  )
  if (pairs.length === 0) return new Set()

  const ids = pairs.map((pair) => pair.id)
  await tx.db.execute(sql`
    update ${bankReceipts} set payment_id = pair.payment_id
    from unnest(${textArray(ids)}, ${textArray(pairs.map((pair) => pair.paymentId))}) as pair(id, payment_id)
    where ${id} = pair.id`)
  await voidReceipts(
    tx,
    actor,
    pairs.flatMap((pair) => pair.receiptId ?? []),
  )
  await markAdviceFunded(tx, actor, pairs)
  await recordMoneySeen(tx, actor, ids)
  return new Set(ids)
}

/** For payments that have just come in or cleared their holds: any that is remittance alone may find its money waiting. */
export async function reassociateAdvices(tx: Transaction, actor: ActorStamp, isSelected: SQL): Promise<void> {
  const sellers = await tx.db
    .selectDistinct({ id: payments.sellerId })
    .from(payments)
    .where(and(isSelected, eq(payments.status, 'advised')))
  if (sellers.length === 0) return
  await lockBooks(
    tx,
    sellers.map(({ id }) => id),
  )
  await reassociate(tx, actor, isSelected)
}
