import { sql } from 'drizzle-orm'
import type { ActorStamp } from '@/db/schema/events'
import { receiptLines, receipts } from '@/db/schema/receivables'
import { insertMany, isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { slices } from '@/lib/core/collections'
import type { IsoDate } from '@/lib/core/dates'
import { newId } from '@/lib/core/ids'
import type { ReceiptSource, ReceiptStatus } from '@/lib/core/receivables'
import type { RemittanceLine } from '@/lib/core/remittance'
import { recordEvents } from '@/lib/events/record-events'
import { PAYMENTS_PER_BATCH } from '@/lib/mailbox/batches'
import { applyReceipts } from './apply-receipts'
import { recordsOf } from './ledger'
import { lockBooks } from './lock-books'
import { receiptEvent } from './move-receipts'

export interface NewReceipt {
  sellerId: string
  buyerId: string | null
  source: ReceiptSource
  payerName: string
  reference: string
  amountCents: number
  date: IsoDate
  lines: readonly RemittanceLine[]
}

interface Opened {
  id: string
  sellerId: string
  status: ReceiptStatus
}

/** A last line, naming nothing, takes whatever the remittance does not account for. So lines always add up. */
async function balanceAndApply(tx: Transaction, actor: ActorStamp, opened: readonly Opened[]): Promise<void> {
  const ids = opened.map(({ id }) => id)
  await tx.db.execute(sql`
    with added as (
      insert into receipt_lines (receipt_id, position, seller_id, kind, qualifier, invoice, paid_cents, state)
      select r.id, l.count, r.seller_id, 'item', 'IV', '', r.amount_cents - l.cents, 'unmatched'
      from receipts r, lateral (
        select count(*), coalesce(sum(paid_cents), 0) as cents from receipt_lines where receipt_id = r.id) l
      where ${isAnyOf(sql`r.id`, ids)} and r.amount_cents <> l.cents
      returning receipt_id, position, paid_cents)
    update receipts set is_overstated = true
    where id = any(array(select receipt_id from added where position > 0 and paid_cents < 0))`)
  await recordEvents(tx, actor, opened.map(receiptEvent))
  await applyReceipts(tx, actor, ids)
}

/** Gives these payments their receipts. The caller holds the books. */
export async function openPaymentReceipts(
  tx: Transaction,
  actor: ActorStamp,
  wanted: readonly { paymentId: string; sellerId: string; status: ReceiptStatus; date: IsoDate }[],
): Promise<void> {
  if (wanted.length === 0) return
  const opened = wanted.map((one) => ({ ...one, id: newId('rcp') }))
  const rows = recordsOf(opened, 'id text, "paymentId" text, status text, date date')
  await tx.db.execute(sql`
    insert into receipts (id, seller_id, buyer_id, source, payment_id, payer_name, reference, amount_cents, date, status, created_at)
    select r.id, p.seller_id, p.buyer_id, 'payment', p.id, (select name from parties where id = p.buyer_id),
      p.reference, p.amount_cents, r.date, r.status, ${tx.clock.now().toISOString()}::timestamptz
    from ${rows}, lateral (select * from payments where id = r."paymentId" offset 0) p`)
  // The plans of foreign-key checks that were made while `receipts` was small would scan it for each line.
  if (opened.length >= 100) await tx.db.execute(sql`discard plans`)
  await tx.db.execute(sql`
    insert into receipt_lines (receipt_id, position, seller_id, kind, qualifier, invoice, purchase_order,
      invoice_date, paid_cents, gross_cents, discount_cents, adjustments, state)
    select r.id, l.position, r."sellerId", l.kind, l.qualifier, l.invoice, l.purchase_order,
      l.invoice_date, l.paid_cents, l.gross_cents, l.discount_cents, l.adjustments, 'unmatched'
    from ${recordsOf(opened, 'id text, "paymentId" text, "sellerId" text')},
      lateral (select * from payment_lines where payment_id = r."paymentId" offset 0) l`)
  await balanceAndApply(tx, actor, opened)
}

function lineRows({ id, sellerId, lines }: NewReceipt & Opened): (typeof receiptLines.$inferInsert)[] {
  return lines.map((line, position) => ({
    receiptId: id,
    position,
    sellerId,
    kind: line.kind,
    qualifier: line.qualifier,
    invoice: line.invoice,
    purchaseOrder: line.purchaseOrder,
    invoiceDate: line.invoiceDate,
    paidCents: line.paidCents,
    grossCents: line.grossCents,
    discountCents: line.discountCents,
    adjustments: line.adjustments.length > 0 ? line.adjustments : undefined,
    state: 'unmatched',
  }))
}

/** Money that came from outside the network: it is received, matched and posted. Gives the ids, in order. */
export async function addReceipts(
  tx: Transaction,
  actor: ActorStamp,
  added: readonly NewReceipt[],
): Promise<string[]> {
  await lockBooks(
    tx,
    added.map(({ sellerId }) => sellerId),
  )
  const createdAt = tx.clock.now()
  const opened = added.map((receipt) => ({ ...receipt, id: newId('rcp'), status: 'received' as const }))
  for (const slice of slices(opened, PAYMENTS_PER_BATCH)) {
    await insertMany(
      tx.db,
      receipts,
      slice.map((receipt) => ({ ...receipt, lines: undefined, createdAt })),
    )
    await insertMany(tx.db, receiptLines, slice.flatMap(lineRows))
    await balanceAndApply(tx, actor, slice)
  }
  return opened.map(({ id }) => id)
}
