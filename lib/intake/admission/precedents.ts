import { hash } from 'node:crypto'
import { sql } from 'drizzle-orm'
import { paymentLines, payments } from '@/db/schema/payments'
import type { Context } from '@/lib/context'
import type { PaymentOrder } from '@/lib/core/payment-order'
import type { RemittanceLine } from '@/lib/core/remittance'
import type { PaymentStatus } from '@/lib/core/vocabulary'
import type { Relationship } from './relationships'

/** An order whose two parties are known. */
export interface Claim {
  order: PaymentOrder
  relationship: Relationship
  fingerprint: string
}

export interface Precedent {
  /** Null for an order that was only rehearsed. */
  id: string | null
  reference: string
  fingerprint: string
  status: PaymentStatus
  createdAtMs: number
}

/** Lines under these qualifiers name an account, a contract or a kind of charge, and rightly come again. */
export const RECURRING_QUALIFIERS = new Set(['11', '12', 'AP', 'CT', 'ZZ'])

/** Only its date would tell it from a second export of itself, so that is kept out of its fingerprint. */
function couldBeRedated(order: PaymentOrder): boolean {
  return Boolean(order.isDatedByRun) && !order.reference && invoiceLines({ order }).length === 0
}

export function claimOf(order: PaymentOrder, relationship: Relationship): Claim {
  const { reference, intent, amountCents, date, memo, lines, sameDay, telephone } = order
  // Stored fingerprints are compared with new ones for ever, so this list must not change.
  const fields = [
    [relationship.buyer.id, relationship.seller.id, relationship.senderSide],
    [reference, intent, amountCents, couldBeRedated(order) ? undefined : date, memo],
    // Who took the call and when is a record of the authorization, and changes nothing that is paid.
    [Boolean(sameDay), Boolean(telephone)],
    lines.map((line) => [
      [
        line.invoice,
        line.paidCents,
        line.grossCents,
        line.discountCents || 0,
        line.purchaseOrder,
        line.invoiceDate,
        line.memo,
      ],
      line.adjustments.map((adjustment) => [adjustment.amountCents, adjustment.reason]),
    ]),
  ]
  return {
    order,
    relationship,
    fingerprint: hash('sha256', JSON.stringify(fields), 'base64url').slice(0, 24),
  }
}

function invoiceLines({ order }: Pick<Claim, 'order'>): RemittanceLine[] {
  return order.lines.filter(
    (line) => line.invoice && line.paidCents !== 0 && !RECURRING_QUALIFIERS.has(line.qualifier),
  )
}

function identityKey({ order, relationship, fingerprint }: Claim): string {
  return order.reference
    ? `${relationship.agreementId} reference ${order.reference}`
    : `${fingerprint} ${order.date}`
}

function invoiceKey({ relationship }: Claim, line: Pick<RemittanceLine, 'invoice' | 'paidCents'>): string {
  return `${relationship.agreementId} invoice ${line.paidCents} ${line.invoice}`
}

/** The earlier payments that a new order might repeat. */
export class Precedents {
  constructor(private readonly byKey = new Map<string, Precedent>()) {}

  get size(): number {
    return this.byKey.size
  }

  /** The payment with this reference, or if there is no reference, the latest identical one. */
  sameIdentity(claim: Claim): Precedent | undefined {
    return this.byKey.get(identityKey(claim))
  }

  /** The latest standing payment that differs from this one in its run's date at most. */
  sameButForDate(claim: Claim): Precedent | undefined {
    return this.byKey.get(claim.fingerprint)
  }

  /** The first line that a standing payment has already paid, with the same amount. */
  sameInvoice(claim: Claim): { line: RemittanceLine; earlier: Precedent } | undefined {
    for (const line of this.byKey.size > 0 ? invoiceLines(claim) : []) {
      const earlier = this.byKey.get(invoiceKey(claim, line))
      if (earlier) return { line, earlier }
    }
    return undefined
  }

  remember(claim: Claim, precedent: Precedent): void {
    this.byKey.set(identityKey(claim), precedent)
    if (couldBeRedated(claim.order)) this.byKey.set(claim.fingerprint, precedent)
    for (const line of invoiceLines(claim)) this.byKey.set(invoiceKey(claim, line), precedent)
  }
}

/**
 * One query for a whole batch. The `limit` and `offset 0` in each lateral step pin the plan to one index
 * probe for each key, since statistics say nothing useful in the middle of a large upload.
 */
export async function loadPrecedents({ db }: Context, claims: readonly Claim[]): Promise<Precedents> {
  const asked = claims.map(({ order, relationship, fingerprint }, claim) => ({
    claim,
    buyer: relationship.buyer.id,
    seller: relationship.seller.id,
    side: relationship.senderSide,
    reference: order.reference,
    fingerprint,
    date: order.date,
    redatable: couldBeRedated(order),
    lines: invoiceLines(claims[claim]!).map(({ invoice, paidCents }) => ({ invoice, paidCents })),
  }))
  const rows = await db.execute<
    { claim: number; line: number | null; isUndated: boolean } & Omit<Precedent, never>
  >(sql`
    with asked as materialized (
      select * from json_to_recordset(${JSON.stringify(asked)}::text::json)
        as a(claim int, buyer text, seller text, side text, reference text, fingerprint text,
          date date, redatable boolean, lines json)
    ), found as (
      select claim, null::int as line, false as undated, p.* from asked a, lateral (
        select * from ${payments} where reference = a.reference and buyer_id = a.buyer
          and seller_id = a.seller and started_by = a.side limit 1) p
      union all
      select claim, null, false, p.* from asked a, lateral (
        select * from ${payments} where a.reference is null and fingerprint = a.fingerprint
          and requested_date is not distinct from a.date order by created_at desc limit 1) p
      union all
      select claim, null, true, p.* from asked a, lateral (
        select * from ${payments} where a.redatable and fingerprint = a.fingerprint
          and status not in ('cancelled', 'returned') order by created_at desc limit 1) p
      union all
      select claim, l.line::int - 1, false, p.* from asked a,
        lateral rows from (json_to_recordset(a.lines) as (invoice text, "paidCents" bigint)) with ordinality as l(invoice, cents, line),
        lateral (
          select q.* from (select payment_id from ${paymentLines} where invoice = l.invoice and paid_cents = l.cents offset 0) m,
            lateral (select * from ${payments} where id = m.payment_id offset 0) q
          where q.buyer_id = a.buyer and q.seller_id = a.seller and q.status not in ('cancelled', 'returned')
          limit 1) p
    )
    select claim, line, undated as "isUndated", id, reference, fingerprint, status,
      (extract(epoch from created_at) * 1000)::float8 as "createdAtMs"
    from found`)

  const byKey = new Map<string, Precedent>()
  for (const { claim: index, line, isUndated, ...precedent } of rows) {
    const claim = claims[index]!
    const paid = line === null ? undefined : asked[index]!.lines[line]!
    byKey.set(paid ? invoiceKey(claim, paid) : isUndated ? claim.fingerprint : identityKey(claim), precedent)
  }
  return new Precedents(byKey)
}
