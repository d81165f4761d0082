import { sql, type SQL } from 'drizzle-orm'
import type { Transaction } from '@/lib/context'
import { invoiceNumberKey } from '@/lib/core/invoice-number'
import { Book } from './matching/book'
import {
  claimedCents,
  numberOf,
  purchaseOrderOf,
  type MatchInvoice,
  type MatchLine,
} from './matching/evidence'
import { isPlain } from './matching/match-line'
import { reservedCents } from './under-way'

/** More than one is already ambiguous, and the rest serve only as suggestions. */
const INVOICES_PER_PROBE = 50
const OPEN_PER_CUSTOMER = 2000
const OPEN_PER_BATCH = 50_000

export interface LedgerInvoice extends MatchInvoice {
  reservedCents: number
  /** The discount that it has been given so far. */
  discountedCents: number
  /** The part of what is open that undecided and disputed deductions stand for. */
  explainedCents: number
}

interface Customer {
  sellerId: string
  buyerId: string | null
}

export type BookOf = (customer: Customer) => Book<LedgerInvoice>

interface Question {
  customer: Customer
  line: MatchLine
  /** Those that it was matched or allocated to before. */
  invoiceIds: readonly string[]
}

const IS_OPEN = sql`open_cents <> 0 and cancelled_at is null`

/**
 * The customer's invoices with this value in a column. Written as a range of rows, it can use only the index
 * that begins with that column. Plain equalities let Postgres, which has no statistics on invoices that were just
 * loaded, read all of the customer's once for each line.
 */
function has(column: string, value: SQL = sql`p.value`): SQL {
  const [name, wanted] = [sql.identifier(column), sql`(${value}, p.seller, p.buyer)`]
  return sql`${name} = ${value} and (${name}, seller_id, buyer_id) between ${wanted} and ${wanted}`
}

/** One index probe for each distinct value. The tail's `limit` or `offset` pins that plan. */
function probe(
  questions: readonly Question[],
  valuesOf: (question: Question) => readonly string[],
  tail: SQL,
): SQL {
  const rows = new Set(
    questions.flatMap((question) =>
      valuesOf(question)
        .filter(Boolean)
        .map((value) =>
          JSON.stringify({ seller: question.customer.sellerId, buyer: question.customer.buyerId, value }),
        ),
    ),
  )
  return sql`select found.id from json_to_recordset(${`[${[...rows].join()}]`}::text::json) as p(seller text, buyer text, value text),
    lateral (select id from invoices where ${tail}) found`
}

async function addFound({ db }: Transaction, bookOf: BookOf, probes: SQL[]): Promise<void> {
  const rows = await db.execute<
    Omit<LedgerInvoice & Customer, 'cancelledAt'> & { cancelledMs: number | null }
  >(sql`
    select invoices.id, seller_id as "sellerId", buyer_id as "buyerId", number, purchase_order as "purchaseOrder",
      amount_cents::float8 as "amountCents", open_cents::float8 as "openCents", invoice_date::text as "invoiceDate",
      terms, (extract(epoch from cancelled_at) * 1000)::float8 as "cancelledMs", ${reservedCents} as "reservedCents",
      (select coalesce(sum(p.amount_cents), 0) from postings p
        where p.invoice_id = invoices.id and p.kind = 'discount')::float8 as "discountedCents",
      (select coalesce(sum(d.amount_cents - d.repaid_cents), 0) from deductions d
        where d.invoice_id = invoices.id and d.status in ('open', 'disputed'))::float8 as "explainedCents"
    from invoices where id = any(array(${sql.join(probes, sql` union `)}))
    order by invoice_date, id`)
  for (const { cancelledMs, ...row } of rows)
    bookOf(row).add({ ...row, cancelledAt: cancelledMs === null ? null : new Date(cancelledMs) })
}

/**
 * Loads what a batch of lines needs in at most two queries: the invoices that they name, and only for the
 * lines that this leaves in doubt, those of the same amount and the customer's oldest open ones.
 */
export async function loadBooks(tx: Transaction, questions: readonly Question[]): Promise<BookOf> {
  const books = new Map<string, Book<LedgerInvoice>>()
  const bookOf: BookOf = ({ sellerId, buyerId }) => {
    const key = `${sellerId} ${buyerId}`
    if (!books.has(key)) books.set(key, new Book())
    return books.get(key)!
  }
  await addFound(tx, bookOf, [
    probe(questions, ({ invoiceIds }) => invoiceIds, sql`id = p.value offset 0`),
    probe(questions, ({ line }) => [invoiceNumberKey(numberOf(line))], sql`${has('number_key')} offset 0`),
    probe(
      questions,
      ({ line }) => [purchaseOrderOf(line)],
      sql`${has('purchase_order')} order by amount_cents < 0, open_cents = 0 limit ${INVOICES_PER_PROBE}`,
    ),
  ])

  const doubtful = questions.filter(({ customer, line }) => !isPlain(line, bookOf(customer)))
  if (doubtful.length === 0) return bookOf
  const customerCount = new Set(doubtful.map(({ customer }) => bookOf(customer))).size
  const oldest = Math.min(OPEN_PER_CUSTOMER, Math.ceil(OPEN_PER_BATCH / customerCount))
  await addFound(tx, bookOf, [
    probe(
      doubtful,
      ({ line }) => [line.paidCents, claimedCents(line)].map(String),
      sql`${IS_OPEN} and ${has('open_cents', sql`p.value::bigint`)} limit ${INVOICES_PER_PROBE}`,
    ),
    probe(
      doubtful,
      () => ['oldest'],
      sql`${IS_OPEN} and seller_id = p.seller and buyer_id = p.buyer order by due_date limit ${oldest}`,
    ),
  ])
  return bookOf
}
