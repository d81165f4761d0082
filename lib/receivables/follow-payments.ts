import { and, eq, sql, type SQL } from 'drizzle-orm'
import type { ActorStamp } from '@/db/schema/events'
import { payments } from '@/db/schema/payments'
import { receipts } from '@/db/schema/receivables'
import { isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { slices } from '@/lib/core/collections'
import type { IsoDate } from '@/lib/core/dates'
import type { ReceiptStatus } from '@/lib/core/receivables'
import { PAYMENTS_PER_BATCH } from '@/lib/mailbox/batches'
import { sellerHasRemittance } from '@/lib/mailbox/delivery-state'
import { lockBooks } from './lock-books'
import { moveReceipts } from './move-receipts'
import { openPaymentReceipts } from './open-receipts'

/** Remittance alone says nothing of its money, so its receipt stays as `markAdviceFunded` left it. */
const wantedStatus = sql<ReceiptStatus>`case
  when ${payments.status} in ('cancelled', 'returned', 'reversed') then 'void'
  when ${payments.status} in ('sent', 'settled') or ${payments.amountCents} = 0 then 'received'
  when ${payments.status} = 'advised' then coalesce(${receipts.status}, 'expected')
  else 'expected' end`

const wantedDate = sql<IsoDate>`(case when ${payments.status} = 'advised'
  then coalesce(${receipts.date}, ${payments.effectiveDate}) else ${payments.effectiveDate} end)`

const pair = sql`${payments.sellerId} || ${payments.buyerId}`

/** One step into an index. Asked with `exists`, Postgres expects an early hit and may read the table for each payment. */
const pairHasInvoices = sql`${pair} = (
  select i.seller_id || i.buyer_id from invoices i where i.seller_id || i.buyer_id >= ${pair} order by 1 limit 1)`

const isBehind = sql`case when ${receipts.id} is not null
  then (${receipts.status}, ${receipts.date}) <> (${wantedStatus}, ${wantedDate})
  when ${pairHasInvoices} then ${wantedStatus} <> 'void' and ${sellerHasRemittance} else false end`

type Selection =
  { paymentIds: readonly string[] } | { settlementIds: readonly string[] } | { uploadId: string }

function isSelected(selection: Selection): SQL {
  if ('uploadId' in selection) return eq(payments.uploadId, selection.uploadId)
  if ('paymentIds' in selection) return isAnyOf(payments.id, selection.paymentIds)
  return isAnyOf(payments.settlementId, selection.settlementIds)
}

interface Standing {
  paymentId: string
  sellerId: string
  receiptId: string | null
  from: ReceiptStatus | null
  status: ReceiptStatus
  date: IsoDate
}

function loadStandings({ db }: Transaction, condition: SQL | undefined): Promise<Standing[]> {
  return db
    .select({
      paymentId: payments.id,
      sellerId: payments.sellerId,
      receiptId: receipts.id,
      from: receipts.status,
      status: wantedStatus,
      date: sql<IsoDate>`${wantedDate}::text`,
    })
    .from(payments)
    .leftJoin(receipts, eq(receipts.paymentId, payments.id))
    .where(condition)
    .orderBy(payments.id)
}

async function bringInLine(
  tx: Transaction,
  actor: ActorStamp,
  standings: readonly Standing[],
): Promise<void> {
  const moves = standings.flatMap(({ receiptId: id, from, ...rest }) =>
    id && from ? [{ ...rest, id, from }] : [],
  )
  await moveReceipts(tx, actor, moves)
  await openPaymentReceipts(
    tx,
    actor,
    standings.filter(({ receiptId }) => !receiptId),
  )
}

/**
 * Brings receipts in line with their payments' present state, and is safe to repeat. The caller holds the
 * payments' row locks, or has just inserted them. Sellers with no invoices cost one query and no lock.
 */
export async function followPayments(
  tx: Transaction,
  actor: ActorStamp,
  selection: Selection,
): Promise<void> {
  if ('paymentIds' in selection && selection.paymentIds.length === 0) return
  const behind = await tx.db
    .select({ id: payments.id, sellerId: payments.sellerId })
    .from(payments)
    .leftJoin(receipts, eq(receipts.paymentId, payments.id))
    .where(and(isSelected(selection), isBehind))
    .orderBy(payments.id)
  await lockBooks(
    tx,
    behind.map(({ sellerId }) => sellerId),
  )
  for (const slice of slices(behind, PAYMENTS_PER_BATCH)) {
    const isInSlice = isAnyOf(
      payments.id,
      slice.map(({ id }) => id),
    )
    await bringInLine(tx, actor, await loadStandings(tx, and(isInSlice, isBehind)))
  }
}

/** Remittance that came alone has met its money, on these dates. Any other payment, and a repeat, is passed over. */
export async function markAdviceFunded(
  tx: Transaction,
  actor: ActorStamp,
  funded: readonly { paymentId: string; date: IsoDate }[],
): Promise<void> {
  if (funded.length === 0) return
  const dates = new Map(funded.map(({ paymentId, date }) => [paymentId, date]))
  const ids = [...dates.keys()]
  const sellers = await tx.db
    .selectDistinct({ id: payments.sellerId })
    .from(payments)
    .where(isAnyOf(payments.id, ids))
  await lockBooks(
    tx,
    sellers.map(({ id }) => id),
  )
  for (const slice of slices(ids, PAYMENTS_PER_BATCH)) {
    const advised = await loadStandings(tx, and(isAnyOf(payments.id, slice), eq(payments.status, 'advised')))
    await bringInLine(
      tx,
      actor,
      advised
        .filter(({ from }) => from !== 'received')
        .map((standing) => ({ ...standing, status: 'received', date: dates.get(standing.paymentId)! })),
    )
  }
}
