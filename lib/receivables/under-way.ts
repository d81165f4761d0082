import { sql, type SQL } from 'drizzle-orm'

// These are expressions over a table called `invoices`. They spell out their names, because Drizzle drops a
// column's table in a query that has only one, and `offset 0` keeps each a look-up by invoice.

function sumOfLines(cents: SQL, condition: SQL): SQL {
  return sql`(select coalesce(sum(${cents}), 0) from receipt_lines l
    where l.invoice_id = invoices.id and not l.is_posted and (
      select ${condition} from receipts r where r.id = l.receipt_id))`
}

const allocatedCents = sql`(select coalesce(sum(a.amount_cents), 0) from allocations a
  where a.invoice_id = invoices.id
    and (select not l.is_posted from receipt_lines l where (l.receipt_id, l.position) = (a.receipt_id, a.position))
    and (select r.status <> 'void' from receipts r where r.id = a.receipt_id))`

const CLAIMED = sql`l.paid_cents + coalesce(l.discount_cents, 0)`

/** Payments whose remittance has not reached the seller. Not yet matched, they count by exact number only. */
const withheldCents = sql`(select coalesce(sum(${CLAIMED}), 0) from payment_lines l
  where l.invoice = invoices.number and l.kind = 'item' and (
    select p.seller_id = invoices.seller_id and p.buyer_id = invoices.buyer_id
      and p.status in ('pending', 'scheduled', 'filed')
      and not exists (select from receipts r where r.payment_id = p.id offset 0)
    from payments p where p.id = l.payment_id))`

/** The cash that lines which are matched or decided, but not yet posted, have spoken for. */
export const reservedCents = sql<number>`(
  ${sumOfLines(sql`l.paid_cents`, sql`r.status <> 'void' and l.state = 'matched'`)} + ${allocatedCents})::float8`

/** What payments that are not yet sent will take off an invoice, with their discounts. Never more than is open. */
export const underWayCents = sql<number>`greatest(least(invoices.open_cents, 0), least(greatest(invoices.open_cents, 0),
  ${sumOfLines(CLAIMED, sql`r.status = 'expected' and l.state <> 'resolved'`)} + ${allocatedCents} + ${withheldCents}))::float8`
