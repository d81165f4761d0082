import { eq } from 'drizzle-orm'
import type { ActorStamp } from '@/db/schema/events'
import { mailboxItemInvoices } from '@/db/schema/invoices'
import { organizations, parties } from '@/db/schema/organizations'
import { insertMany, isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { groupBy, slices } from '@/lib/core/collections'
import { toEastern } from '@/lib/core/dates'
import type { InvoiceChange } from '@/lib/core/invoice-order'
import { describeTerms } from '@/lib/core/payment-terms'
import { countOf } from '@/lib/core/text'
import { writeCsv, type CsvColumn } from '@/lib/formats/tabular/write-csv'
import { deliverStoredItems, newItemId, type StoredItem } from '@/lib/mailbox/deliver-item'
import { writeBlob } from '@/lib/storage/blobs'
import type { StoredInvoice } from './judge-invoice'

const ROWS_PER_PIECE = 2000

export interface InvoiceNews {
  invoice: StoredInvoice
  change: InvoiceChange
}

function columnsFor(sellerName: string): CsvColumn<InvoiceNews>[] {
  return [
    { header: 'Supplier', value: () => sellerName },
    { header: 'Invoice', value: ({ invoice }) => invoice.number },
    { header: 'Change', value: ({ change }) => change },
    { header: 'Invoice Amount', value: ({ invoice }) => ({ cents: invoice.amountCents }) },
    { header: 'Invoice Date', value: ({ invoice }) => invoice.invoiceDate },
    { header: 'Due Date', value: ({ invoice }) => invoice.dueDate },
    { header: 'PO', value: ({ invoice }) => invoice.purchaseOrder },
    { header: 'Terms', value: ({ invoice }) => invoice.terms && describeTerms(invoice.terms) },
    { header: 'Memo', value: ({ invoice }) => invoice.memo },
    { header: 'Invoice ID', value: ({ invoice }) => invoice.id },
  ]
}

function titleOf(news: readonly InvoiceNews[], sellerName: string): string {
  const { invoice, change } = news[0]!
  if (news.length > 1) {
    const isAllNew = news.every((one) => one.change === 'issued')
    return `${countOf(news.length, isAllNew ? 'invoice' : 'new or changed invoice')} from ${sellerName}`
  }
  const what = `${invoice.amountCents < 0 ? 'Credit memo' : 'Invoice'} ${invoice.number}`
  return `${what} ${change === 'issued' ? 'from' : `${change} by`} ${sellerName}`
}

/** Gives each buyer one item about its own. A party with no mailbox is left out. */
export async function deliverInvoices(
  tx: Transaction,
  actor: ActorStamp,
  sellerId: string,
  news: readonly InvoiceNews[],
): Promise<void> {
  const byBuyer = groupBy(news, ({ invoice }) => invoice.buyerId)
  const [seller] = await tx.db.select({ name: parties.name }).from(parties).where(eq(parties.id, sellerId))
  const buyers = await tx.db
    .select({ id: organizations.id })
    .from(organizations)
    .where(isAnyOf(organizations.id, [...byBuyer.keys()]))
  const today = toEastern(tx.clock.now()).date

  const items: StoredItem[] = []
  for (const { id: organizationId } of buyers) {
    const own = byBuyer.get(organizationId)!
    const id = newItemId()
    const blob = await writeBlob(tx, writeCsv(columnsFor(seller!.name), slices(own, ROWS_PER_PIECE)))
    const [name, title] = [`invoices-${today}-${id.slice(-6)}.csv`, titleOf(own, seller!.name)]
    items.push({ id, organizationId, kind: 'document', format: 'csv', name, title, blob })
  }
  await deliverStoredItems(tx, actor, items)
  const links = items.flatMap(({ id, organizationId }) =>
    byBuyer
      .get(organizationId)!
      .map(({ invoice, change }) => ({ itemId: id, invoiceId: invoice.id, change })),
  )
  await insertMany(tx.db, mailboxItemInvoices, links)
}
