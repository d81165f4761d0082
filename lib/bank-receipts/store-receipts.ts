import { and, eq, sql } from 'drizzle-orm'
import { bankReceipts } from '@/db/schema/bank-receipts'
import type { ActorStamp } from '@/db/schema/events'
import { insertMany, isAnyOf, textArray } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { groupBy } from '@/lib/core/collections'
import { toEastern } from '@/lib/core/dates'
import { sumCents } from '@/lib/core/money'
import { slicesByLines } from '@/lib/mailbox/batches'
import { deliverStoredItems, newItemId } from '@/lib/mailbox/deliver-item'
import { loadAddressee } from '@/lib/mailbox/load-addressee'
import { standingWriter, X12_820, type RemittanceWriter } from '@/lib/mailbox/remittance-formats'
import { explainFallback } from '@/lib/mailbox/send-remittance'
import { writeRemittance } from '@/lib/mailbox/write-remittance'
import { addReceipts } from '@/lib/receivables/open-receipts'
import { writeBlob, type StoredBlob } from '@/lib/storage/blobs'
import { remittanceOf, UNKNOWN_PAYER } from './bank-remittances'
import type { BankReceipt } from './earlier-receipts'
import type { ReceiptVerdict } from './judge-receipts'
import { reassociate, recordMoneySeen } from './reassociate'

const idsOf = (items: readonly BankReceipt[]): string[] => items.map(({ id }) => id)

/** One remittance in the seller's own format, or as an 820 if that cannot hold it. */
async function deliver(
  tx: Transaction,
  actor: ActorStamp,
  bankName: string,
  items: BankReceipt[],
): Promise<void> {
  const { sellerId, source } = items[0]!
  const seller = await loadAddressee(tx, sellerId)
  const batches = Array.from(slicesByLines(items), (batch) =>
    batch.map((item) => remittanceOf(item, seller.name)),
  )
  const write = (writer: RemittanceWriter): Promise<StoredBlob> =>
    writeBlob(tx, writeRemittance(tx, writer, batches, { ...seller, purpose: 'receipts' }))

  let writer = standingWriter(seller.remittanceFormat)
  let formatNote: string | undefined
  const blob = await write(writer).catch((error: unknown) => {
    if (writer === X12_820) throw error
    formatNote = explainFallback(writer, error)
    writer = X12_820
    return write(writer)
  })
  const id = newItemId()
  await deliverStoredItems(tx, actor, [
    {
      ...{ id, organizationId: sellerId, kind: 'remittance', format: writer.format, formatNote, blob },
      name: `remittance-${toEastern(tx.clock.now()).date}-${id.slice(-6)}.${writer.extension}`,
      title: `${source === 'ach' ? 'ACH' : 'Lockbox'} receipts from ${bankName}`,
      paymentCount: items.length,
      amountCents: sumCents(items, (item) => item.amountCents),
    },
  ])
  await tx.db
    .update(bankReceipts)
    .set({ itemId: id })
    .where(isAnyOf(bankReceipts.id, idsOf(items)))
}

async function apply(tx: Transaction, actor: ActorStamp, items: BankReceipt[]): Promise<void> {
  const receiptIds = await addReceipts(
    tx,
    actor,
    items.map(({ sellerId, buyerId, source, payerName, reference, amountCents, date, lines }) => ({
      ...{ sellerId, buyerId, source, reference, amountCents, date, lines },
      payerName: payerName || UNKNOWN_PAYER,
    })),
  )
  await tx.db.execute(sql`
    update ${bankReceipts} set receipt_id = pair.receipt_id
    from unnest(${textArray(idsOf(items))}, ${textArray(receiptIds)}) as pair(id, receipt_id)
    where ${bankReceipts.id} = pair.id`)
}

/** Keeps what is new, tells each seller, and applies the money. The caller holds the sellers' books. */
export async function storeReceipts(
  tx: Transaction,
  actor: ActorStamp,
  bankName: string,
  verdicts: readonly ReceiptVerdict[],
): Promise<void> {
  const own = verdicts.flatMap(({ item, isOwn }) => (isOwn ? item! : []))
  await insertMany(tx.db, bankReceipts, own)
  await recordMoneySeen(tx, actor, idsOf(own))

  const fresh = verdicts.flatMap(({ item, outcome }) => (outcome === 'accepted' ? item! : []))
  await insertMany(tx.db, bankReceipts, fresh)
  for (const [sellerId, items] of groupBy(fresh, (item) => item.sellerId)) {
    await deliver(tx, actor, bankName, items)
    const met = await reassociate(
      tx,
      actor,
      and(eq(bankReceipts.sellerId, sellerId), isAnyOf(bankReceipts.id, idsOf(items)))!,
    )
    for (const batch of slicesByLines(items.filter(({ id }) => !met.has(id)))) await apply(tx, actor, batch)
  }
}
