import { and, eq } from 'drizzle-orm'
import { invoices } from '@/db/schema/invoices'
import { isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { slices } from '@/lib/core/collections'
import type { InvoiceOrder } from '@/lib/core/invoice-order'
import type { PaymentOrder } from '@/lib/core/payment-order'
import { isError, type Problem } from '@/lib/core/problems'
import { findRelationship, type Sender } from '@/lib/intake/admission/find-relationship'
import { loadSender } from '@/lib/intake/admission/load-sender'
import { loadRelationships, type Relationship } from '@/lib/intake/admission/relationships'
import { lockBooks } from '@/lib/receivables/lock-books'
import { underWayCents } from '@/lib/receivables/under-way'
import { checkInvoice, placeIn } from './check-invoice'
import type { ReadOrder } from './invoice-content'
import { judgeInvoice, type InvoiceVerdict, type Precedent } from './judge-invoice'

const NUMBERS_PER_QUERY = 5000

const keyOf = (buyerId: string, number: string): string => `${buyerId} ${number}`

/** The customer is whoever a collection that named it in the same way would debit. */
function findCustomer(order: InvoiceOrder, sender: Sender): Relationship | Problem {
  const collection: PaymentOrder = {
    location: order.location,
    locate: (field) => (field === 'payer' ? placeIn(order, 'customer') : undefined),
    intent: 'pay',
    senderSide: 'seller',
    amountCents: order.amountCents,
    payer: order.customer,
    payee: {},
    lines: [],
    problems: [],
  }
  return findRelationship(collection, sender)
}

async function loadPrecedents(
  { db }: Transaction,
  sellerId: string,
  orders: readonly ReadOrder[],
): Promise<Map<string, Precedent>> {
  const precedents = new Map<string, Precedent>()
  const named = (some: readonly ReadOrder[]): ReturnType<typeof and> =>
    and(
      eq(invoices.sellerId, sellerId),
      isAnyOf(
        invoices.number,
        some.map(({ number }) => number),
      ),
    )
  for (const batch of slices(orders, NUMBERS_PER_QUERY)) {
    for (const invoice of await db.select().from(invoices).where(named(batch)))
      precedents.set(keyOf(invoice.buyerId, invoice.number), { invoice, isUnderWay: false })
  }
  for (const batch of slices(
    orders.filter(({ intent }) => intent === 'cancel'),
    NUMBERS_PER_QUERY,
  )) {
    const rows = await db
      .select({ buyerId: invoices.buyerId, number: invoices.number, cents: underWayCents })
      .from(invoices)
      .where(named(batch))
    for (const { buyerId, number, cents } of rows)
      precedents.get(keyOf(buyerId, number))!.isUnderWay = cents !== 0
  }
  return precedents
}

/**
 * The one step that invoices from every source pass. It judges them in order, each in the light of those
 * before it, and stores nothing. The seller's books stay locked, so its verdicts hold for `storeInvoices`.
 */
export async function admitInvoices(
  tx: Transaction,
  sellerId: string,
  unchecked: readonly InvoiceOrder[],
): Promise<InvoiceVerdict[]> {
  await lockBooks(tx, [sellerId])
  const sender = await loadSender(tx, sellerId, await loadRelationships(tx, sellerId))
  const orders = unchecked.map(checkInvoice)
  const precedents = await loadPrecedents(tx, sellerId, orders)
  const now = tx.clock.now()

  return orders.map((order): InvoiceVerdict => {
    const found = findCustomer(order, sender)
    if (!('terms' in found)) return { order, outcome: 'rejected', problems: [found, ...order.problems] }
    if (order.problems.some(isError))
      return { order, outcome: 'rejected', customer: found.buyer, problems: order.problems }

    const key = keyOf(found.buyer.id, order.number)
    const precedent = precedents.get(key)
    const verdict = judgeInvoice(order, found, precedent, now)
    const { invoice } = verdict
    if (invoice && !order.isTest)
      precedents.set(key, { invoice, isUnderWay: precedent?.isUnderWay ?? false, seenAt: order.location })
    return verdict
  })
}
