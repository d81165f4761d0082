import { and, eq, exists, sql } from 'drizzle-orm'
import { invoices } from '@/db/schema/invoices'
import { agreements } from '@/db/schema/partners'
import { isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { formatCents } from '@/lib/core/money'
import { inHoldOrder, type NewHold } from './choose-holds'
import { heldWarning, type Acceptance, type Verdict } from './judge-claim'
import { findNamedInvoices, type NamedInvoice } from './named-invoices'
import type { Relationship } from './relationships'

interface InvoiceOptions {
  isRehearsal: boolean
  /** All that later batches could use. Leave it out if there is only one batch. */
  relationships?: readonly Relationship[]
}

/** What one payment asks of one invoice, over all its lines. */
interface Ask {
  invoice: NamedInvoice
  paidCents: number
  discountCents: number
}

/**
 * Of these agreements, those whose pair has invoices. Locking them makes a buyer and its seller take turns,
 * where the sender's own lock would let each pay the same invoice unseen by the other.
 */
async function lockInvoiced(tx: Transaction, ids: readonly string[], locks: boolean): Promise<Set<string>> {
  const ofPair = and(eq(invoices.sellerId, agreements.sellerId), eq(invoices.buyerId, agreements.buyerId))
  const query = tx.db
    .select({ id: agreements.id })
    .from(agreements)
    .where(
      and(
        isAnyOf(agreements.id, ids),
        exists(
          tx.db
            .select({ one: sql`1` })
            .from(invoices)
            .where(ofPair),
        ),
      ),
    )
    .orderBy(agreements.id)
  return new Set((await (locks ? query.for('no key update') : query)).map(({ id }) => id))
}

/** `takenCents` has the invoice's own sign, as do the others. */
function objectionTo({ invoice, paidCents }: Ask, takenCents: number): string | undefined {
  const sign = Math.sign(invoice.amountCents)
  const [paid, open, taken] = [paidCents * sign, invoice.openCents * sign, takenCents * sign]
  if (paid <= 0) return undefined
  const name = `${sign < 0 ? 'Credit memo' : 'Invoice'} ${invoice.number}`
  if (invoice.isCancelled) return `${name} was cancelled.`
  if (paid <= open - taken) return undefined
  if (open === 0) return `${name} is already ${sign < 0 ? 'used up' : 'paid in full'}.`
  const underWay = taken > 0 ? `, with ${formatCents(taken)} already under way` : ''
  return `${name} has ${formatCents(open)} open${underWay}, and this payment ${sign < 0 ? 'takes' : 'pays'} ${formatCents(paid)}.`
}

function held(accepted: Acceptance, [first, ...more]: string[]): Acceptance {
  const others =
    more.length > 0 ? ` It also goes past what is open on ${more.length.toLocaleString('en-US')} more.` : ''
  const { relationship, order } = accepted
  const ownerId = relationship[relationship.senderSide].id
  const hold: NewHold = { kind: 'review', ownerId, code: 'more_than_open', reason: first + others }
  return {
    ...accepted,
    status: 'pending',
    holds: inHoldOrder([...accepted.holds, hold]),
    problems: [...accepted.problems, heldWarning(order, hold)],
  }
}

/** Gives the step that holds, batch by batch, a payment that takes a known invoice past what is left of it. */
export function watchOpenInvoices(
  tx: Transaction,
  { isRehearsal, relationships }: InvoiceOptions,
): (verdicts: readonly Verdict[]) => Promise<Verdict[]> {
  let invoiced: Set<string> | undefined
  /** Each invoice as it stood when first met, so that this admission's own payments count exactly once. */
  const met = new Map<string, { invoice: NamedInvoice; takenCents: number }>()

  function judge(accepted: Acceptance, named: readonly (NamedInvoice | undefined)[]): Acceptance {
    const asks = new Map<string, Ask>()
    accepted.order.lines.forEach(({ paidCents, discountCents = 0 }, index) => {
      const found = named[index]
      if (!found) return
      if (!met.has(found.id)) met.set(found.id, { invoice: found, takenCents: found.underWayCents })
      const ask = asks.get(found.id) ?? {
        invoice: met.get(found.id)!.invoice,
        paidCents: 0,
        discountCents: 0,
      }
      ask.paidCents += paidCents
      ask.discountCents += discountCents
      asks.set(found.id, ask)
    })
    const objections = [...asks].flatMap(([id, ask]) => objectionTo(ask, met.get(id)!.takenCents) ?? [])
    for (const [id, { invoice, paidCents, discountCents }] of accepted.order.isTest ? [] : asks) {
      if (paidCents * Math.sign(invoice.amountCents) > 0) met.get(id)!.takenCents += paidCents + discountCents
    }
    return objections.length > 0 ? held(accepted, objections) : accepted
  }

  return async (verdicts) => {
    const paying = verdicts.filter(
      (one): one is Acceptance =>
        one.outcome === 'accepted' && one.status !== 'advised' && one.order.lines.length > 0,
    )
    if (paying.length === 0) return [...verdicts]
    const candidates = relationships ?? paying.map(({ relationship }) => relationship)
    invoiced ??= await lockInvoiced(
      tx,
      candidates.map(({ agreementId }) => agreementId),
      !isRehearsal,
    )

    const watched = paying.filter(({ relationship }) => invoiced!.has(relationship.agreementId))
    const named = await findNamedInvoices(tx, watched)
    const judged = new Map<Verdict, Verdict>(watched.map((one, index) => [one, judge(one, named[index]!)]))
    return verdicts.map((verdict) => judged.get(verdict) ?? verdict)
  }
}
