import { and, count, eq, sql, type SQL } from 'drizzle-orm'
import { alias } from 'drizzle-orm/pg-core'
import { mailboxItemPayments } from '@/db/schema/deliveries'
import type { ActorStamp } from '@/db/schema/events'
import { organizations, parties } from '@/db/schema/organizations'
import { payments } from '@/db/schema/payments'
import { insertMany, isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { toEastern } from '@/lib/core/dates'
import { otherSide } from '@/lib/core/mechanisms'
import type { Side } from '@/lib/core/payment-order'
import type { RemittanceSettings } from '@/lib/core/remittance-settings'
import type { MailboxKind } from '@/lib/core/vocabulary'
import type { PaymentParties } from '@/lib/payments/payment-events'
import { writeBlob, type Content } from '@/lib/storage/blobs'
import { lend, PAYMENTS_PER_BATCH, slicesByLines, splitByKey } from './batches'
import { deliverStoredItems, newItemId, type StoredItem } from './deliver-item'
import { remittanceSettingColumns } from './load-addressee'

const owners = alias(parties, 'owners')
const PARTY_COLUMNS = { buyer: payments.buyerId, seller: payments.sellerId }

export interface Mailbox extends RemittanceSettings {
  id: string
  name: string
  ediId: string
}

/** An organization that is owed an item, and a summary of the payments that will be in it. */
export interface Recipient extends Mailbox {
  paymentCount: number
  amountCents: number
  /** Null when the payments have more than one. */
  counterpartyName: string | null
}

export interface Draft {
  format: string
  extension: string
  title: string
  content: Content
  formatNote?: string
  /** What to deliver if writing `content` fails. By then the item is linked to all its payments. */
  instead?(error: unknown, itemId: string): Draft
}

export interface Delivery<Row> {
  kind: MailboxKind
  to: Side
  /** The organization whose mailbox takes every item, in place of each recipient's own. */
  careOf?: string
  /** Which payments. */
  where: SQL
  /** Called once for each batch. It gives one row for each payment, in the same order. */
  load(batch: PaymentParties[]): Promise<Row[]>
  compose(recipient: Recipient, rows: AsyncIterable<Row[]>): Draft
}

type CursorRow = { id: string; buyerId: string; sellerId: string; bankId: string | null; lineCount: number }

/** A party with no mailbox is left out. */
function findRecipients({ db }: Transaction, to: Side, where: SQL): Promise<Recipient[]> {
  const counterparty = PARTY_COLUMNS[otherSide(to)]
  const totals = db
    .select({
      recipientId: sql<string>`${PARTY_COLUMNS[to]}`.as('recipient_id'),
      paymentCount: count().as('payment_count'),
      amountCents: sql`sum(${payments.amountCents})`.mapWith(Number).as('total_cents'),
      counterpartyId:
        sql`case when min(${counterparty}) = max(${counterparty}) then min(${counterparty}) end`.as(
          'counterparty_id',
        ),
    })
    .from(payments)
    .where(where)
    .groupBy(PARTY_COLUMNS[to])
    .as('totals')
  return db
    .select({
      id: organizations.id,
      name: owners.name,
      ediId: organizations.ediId,
      ...remittanceSettingColumns,
      paymentCount: totals.paymentCount,
      amountCents: totals.amountCents,
      counterpartyName: parties.name,
    })
    .from(totals)
    .innerJoin(organizations, eq(organizations.id, totals.recipientId))
    .innerJoin(owners, eq(owners.id, totals.recipientId))
    .leftJoin(parties, eq(parties.id, totals.counterpartyId))
}

/** No index has this order, so Postgres sorts once and keeps the result behind a cursor. */
async function* inRecipientOrder({ db }: Transaction, to: Side, where: SQL): AsyncGenerator<CursorRow[]> {
  await db.execute(sql`
    declare delivery no scroll cursor for
    with selected as materialized (
      select ${payments.id}, ${payments.buyerId} as "buyerId", ${payments.sellerId} as "sellerId",
        ${payments.bankId} as "bankId", ${payments.lineCount} as "lineCount"
      from ${payments} where ${where}
    )
    select * from selected order by ${sql.identifier(`${to}Id`)}, id`)
  let rows: CursorRow[]
  do {
    rows = await db.execute<CursorRow>(sql.raw(`fetch ${PAYMENTS_PER_BATCH} from delivery`))
    yield* slicesByLines(rows)
  } while (rows.length === PAYMENTS_PER_BATCH)
  await db.execute(sql`close delivery`)
}

/**
 * Gives each organization on one side of the selected payments one item about its own. The payments are
 * read once, in batches that span recipients. The caller holds their row locks, or has just inserted them.
 */
export async function deliverToEach<Row>(
  tx: Transaction,
  actor: ActorStamp,
  { kind, to, careOf, where, load, compose }: Delivery<Row>,
): Promise<void> {
  const found = await findRecipients(tx, to, where)
  if (found.length === 0) return
  const recipients = new Map(found.map((recipient) => [recipient.id, { ...recipient, itemId: newItemId() }]))
  const selected = and(where, isAnyOf(PARTY_COLUMNS[to], [...recipients.keys()]))!
  const recipientOf = (payment: PaymentParties): string => payment[`${to}Id`]

  async function* addressedRows(): AsyncGenerator<{ recipientId: string; row: Row }[]> {
    for await (const batch of inRecipientOrder(tx, to, selected)) {
      const links = batch.map((payment) => ({
        itemId: recipients.get(recipientOf(payment))!.itemId,
        paymentId: payment.id,
      }))
      await insertMany(tx.db, mailboxItemPayments, links)
      yield (await load(batch)).map((row, i) => ({ recipientId: recipientOf(batch[i]!), row }))
    }
  }

  async function* rowsOf(batches: AsyncIterable<{ row: Row }[]>): AsyncGenerator<Row[]> {
    for await (const batch of batches) yield batch.map(({ row }) => row)
  }

  const today = toEastern(tx.clock.now()).date
  const items: StoredItem[] = []
  for await (const [recipientId, batches] of splitByKey(addressedRows(), (row) => row.recipientId)) {
    const recipient = recipients.get(recipientId)!
    const organizationId = careOf ?? recipientId
    const { itemId: id, paymentCount, amountCents } = recipient
    const rows = lend(rowsOf(batches))
    let draft = compose(recipient, rows.stream)
    const blob = await writeBlob(tx, draft.content).catch(async (error: unknown) => {
      if (!draft.instead) throw error
      await rows.finish()
      draft = draft.instead(error, id)
      return writeBlob(tx, draft.content)
    })
    const { format, formatNote, extension, title } = draft
    const name = `${kind}-${today}-${id.slice(-6)}.${extension}`
    items.push({ id, organizationId, kind, format, formatNote, name, title, paymentCount, amountCents, blob })
  }
  await deliverStoredItems(tx, actor, items)
}
