import { and, eq } from 'drizzle-orm'
import { agreements, agreementVersions } from '@/db/schema/partners'
import { inTransaction, type Context, type Transaction } from '@/lib/context'
import { addBankingDays, earliestDate } from '@/lib/core/banking-calendar'
import { slices } from '@/lib/core/collections'
import { randomCode } from '@/lib/core/ids'
import type { PaymentOrder } from '@/lib/core/payment-order'
import { isError } from '@/lib/core/problems'
import { canCollectOnDueDate } from '@/lib/core/terms'
import { deliverDebitLists } from '@/lib/debit-lists/deliver-debit-lists'
import { SYSTEM } from '@/lib/identity/actor'
import { beginAdmission } from '@/lib/intake/admission/begin-admission'
import { loadRelationships, type Party } from '@/lib/intake/admission/relationships'
import { deliverRemittance } from '@/lib/mailbox/deliver-remittance'
import { lockParties } from '@/lib/partners/lock-parties'
import { loadCollectibles } from './load-collectibles'
import { planCollections, type Collection } from './plan-collections'
import { tellOfRefusals, type Refusal } from './tell-of-refusals'

const ORDERS_PER_BATCH = 1000

type Planned = Collection & { buyer: Party }

function orderFor({ buyer, dueDate, amountCents, lines }: Planned): PaymentOrder {
  return {
    location: 'collection',
    intent: 'pay',
    senderSide: 'seller',
    counterparty: buyer.id,
    // An invoice that comes in late makes a second debit for its date, which needs a reference of its own.
    reference: `DUE-${dueDate.replaceAll('-', '')}-${randomCode(6)}`,
    date: dueDate,
    amountCents,
    payer: {},
    payee: {},
    lines,
    problems: [],
  }
}

async function planFor(tx: Transaction, sellerId: string): Promise<Planned[]> {
  const now = tx.clock.now()
  const customers = (await loadRelationships(tx, sellerId))
    .filter(({ senderSide, status }) => senderSide === 'seller' && status === 'active')
    .filter(({ terms }) => terms.collectsOnDueDate && canCollectOnDueDate(terms.mechanism))
    .map(({ buyer, origination, terms }) => ({
      buyer,
      earliest: addBankingDays(earliestDate(now, origination?.cutoffs ?? []), terms.noticeDays),
    }))
  const dueBy = customers
    .map(({ earliest }) => earliest)
    .sort()
    .at(-1)
  if (!dueBy) return []
  const open = await loadCollectibles(
    tx,
    sellerId,
    customers.map(({ buyer }) => buyer.id),
    dueBy,
  )
  return customers.flatMap(({ buyer, earliest }) =>
    planCollections(open.get(buyer.id) ?? [], earliest).map((collection) => ({ ...collection, buyer })),
  )
}

async function collectFor(tx: Transaction, sellerId: string): Promise<void> {
  // Taken before reading, so that a second worker finds the first one's payments.
  await lockParties(tx, [sellerId])
  const planned = await planFor(tx, sellerId)
  if (planned.length === 0) return

  const actor = { ...SYSTEM, organizationId: sellerId }
  const admission = await beginAdmission(tx, { actor, channel: 'due_date' })
  const paymentIds: string[] = []
  const refusals: Refusal[] = []
  for (const batch of slices(planned, ORDERS_PER_BATCH)) {
    const verdicts = await admission.admit(batch.map(orderFor))
    verdicts.forEach((verdict, index) => {
      const { buyer, ...collection } = batch[index]!
      if (verdict.outcome === 'accepted') paymentIds.push(verdict.paymentId)
      const refusal = verdict.problems.find(isError)
      if (refusal) refusals.push({ ...collection, customer: buyer.name, reason: refusal.message })
    })
  }
  if (paymentIds.length > 0) {
    await deliverRemittance(tx, actor, { paymentIds })
    await deliverDebitLists(tx, actor, { paymentIds })
  }
  await tellOfRefusals(tx, sellerId, refusals)
}

/**
 * Debits invoices whose due date has become the earliest date that notice allows. That leaves a whole
 * processing day to do it in, and a run that was missed collects them as soon as it can.
 */
export async function collectDueInvoices(context: Context, onFault: (fault: unknown) => void): Promise<void> {
  const sellers = await context.db
    .selectDistinct({ id: agreements.sellerId })
    .from(agreements)
    .innerJoin(agreementVersions, eq(agreementVersions.id, agreements.currentVersionId))
    .where(and(eq(agreements.status, 'active'), eq(agreementVersions.collectsOnDueDate, true)))
  for (const { id } of sellers) await inTransaction(context, (tx) => collectFor(tx, id)).catch(onFault)
}
