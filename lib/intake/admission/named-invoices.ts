import { sql } from 'drizzle-orm'
import { invoices } from '@/db/schema/invoices'
import type { Context } from '@/lib/context'
import { invoiceNumberKey } from '@/lib/core/invoice-number'
import { underWayCents } from '@/lib/receivables/under-way'
import type { Claim } from './precedents'

export interface NamedInvoice {
  id: string
  number: string
  amountCents: number
  openCents: number
  underWayCents: number
  isCancelled: boolean
}

/**
 * For each line of each order, the pair's invoice that it certainly names: by its number, or else as the only
 * one that fits its loose number, or else its purchase order. One query, and so one moment, for a whole batch.
 */
export async function findNamedInvoices(
  { db }: Context,
  claims: readonly Claim[],
): Promise<(NamedInvoice | undefined)[][]> {
  const named = claims.map((): (NamedInvoice | undefined)[] => [])
  const asked = claims.flatMap(({ order, relationship: { buyer, seller } }, claim) =>
    order.lines.flatMap(({ kind, qualifier, invoice, purchaseOrder, paidCents, discountCents = 0 }, line) => {
      if (kind !== 'item') return []
      const number = qualifier === 'PO' ? '' : invoice
      const po = qualifier === 'PO' ? invoice : purchaseOrder
      const key = invoiceNumberKey(number) || undefined
      return [
        {
          claim,
          line,
          buyer: buyer.id,
          seller: seller.id,
          number,
          key,
          po,
          cents: paidCents + discountCents,
        },
      ]
    }),
  )
  if (asked.length === 0) return named

  const ofPair = sql`from ${invoices} i where i.seller_id = a.seller and i.buyer_id = a.buyer`
  const couldBe = sql`i.cancelled_at is null and (i.amount_cents < 0) = (a.cents < 0)`
  const rows = await db.execute<{ claim: number; line: number } & Omit<NamedInvoice, never>>(sql`
    select a.claim, a.line, found.*
    from json_to_recordset(${JSON.stringify(asked)}::text::json)
      as a(claim int, line int, buyer text, seller text, number text, key text, po text, cents bigint),
    lateral (select coalesce(
      (select i.id ${ofPair} and i.number = a.number),
      (select min(i.id) ${ofPair} and i.number_key = a.key and ${couldBe} having count(*) = 1),
      (select min(i.id) ${ofPair} and i.purchase_order = a.po and ${couldBe}
        having count(*) = 1 and (a.number = '' or min(i.amount_cents) = a.cents))) as id offset 0) chosen,
    lateral (
      select id, number, amount_cents::float8 as "amountCents", open_cents::float8 as "openCents",
        (${underWayCents})::float8 as "underWayCents", cancelled_at is not null as "isCancelled"
      from ${invoices} where id = chosen.id offset 0) found`)
  for (const { claim, line, ...invoice } of rows) named[claim]![line] = invoice
  return named
}
