import { sql } from 'drizzle-orm'
import type { Context } from '@/lib/context'
import { groupBy } from '@/lib/core/collections'
import type { LineId } from '@/lib/receivables/decide-line'
import { recordsOf } from '@/lib/receivables/ledger'

/** What one line does to one invoice, or with none, to the customer's account. */
export interface Application {
  invoice: { id: string; number: string } | null
  cashCents: number
  discountCents: number
  writtenOffCents: number
}

/** A condition on `receipt_lines`. */
export const hasMoneyOnAccount = sql`receipt_lines.state = 'resolved' and exists (
  select from allocations a where (a.receipt_id, a.position) = (receipt_lines.receipt_id, receipt_lines.position)
    and a.invoice_id is null and a.amount_cents > 0)`

/** For each line, in order. Its cash is as it was matched or decided, whether or not that is posted yet. */
export async function loadApplications({ db }: Context, lines: readonly LineId[]): Promise<Application[][]> {
  if (lines.length === 0) return []
  const keys = lines.map(({ receiptId, position }, index) => ({ receiptId, position, index }))
  const rows = await db.execute<
    Omit<Application, 'invoice'> & { index: number; id: string | null; number: string }
  >(sql`
    select r.index, i.id, i.number, share.cents::float8 as "cashCents", posted.*
    from ${recordsOf(keys, '"receiptId" text, position int, index int')}
    cross join lateral (
      select invoice_id, paid_cents as cents from receipt_lines l
      where (l.receipt_id, l.position) = (r."receiptId", r.position) and l.state = 'matched'
      union all
      select invoice_id, amount_cents from allocations a where (a.receipt_id, a.position) = (r."receiptId", r.position)) share
    cross join lateral (
      select coalesce(sum(amount_cents) filter (where kind = 'discount'), 0)::float8 as "discountCents",
        coalesce(sum(amount_cents) filter (where kind = 'write_off'), 0)::float8 as "writtenOffCents"
      from postings p where (p.receipt_id, p.position) = (r."receiptId", r.position)
        and p.invoice_id is not distinct from share.invoice_id) posted
    left join invoices i on i.id = share.invoice_id
    order by i.number`)
  const byLine = groupBy(rows, ({ index }) => index)
  return lines.map((_line, index) =>
    (byLine.get(index) ?? []).map(({ id, number, cashCents, discountCents, writtenOffCents }) => ({
      invoice: id === null ? null : { id, number },
      cashCents,
      discountCents,
      writtenOffCents,
    })),
  )
}
