import { and, asc, eq, gt, sql } from 'drizzle-orm'
import { allPages, fetchPage } from '@/db/paging'
import { invoices } from '@/db/schema/invoices'
import { parties } from '@/db/schema/organizations'
import { postings, receipts } from '@/db/schema/receivables'
import type { Context } from '@/lib/context'
import type { IsoDate } from '@/lib/core/dates'
import type { PostingKind, ReceiptSource } from '@/lib/core/receivables'
import { writeCsv, type CsvColumn } from '@/lib/formats/tabular/write-csv'
import { customerCodeOf } from '@/lib/reports/customer-code'

interface PostingRow {
  id: string
  postedOn: IsoDate
  customerCode: string | null
  customerName: string
  invoice: string | null
  kind: PostingKind
  amountCents: number
  reference: string
  reversesId: string | null
  receiptId: string
  receiptDate: IsoDate
  source: ReceiptSource
}

/** Accounting systems are built on this layout. A new column goes at the end, and none is renamed or moved. */
const COLUMNS: CsvColumn<PostingRow>[] = [
  { header: 'Posting ID', value: (row) => row.id },
  { header: 'Posted On', value: (row) => row.postedOn },
  { header: 'Customer Code', value: (row) => row.customerCode },
  { header: 'Customer', value: (row) => row.customerName },
  { header: 'Invoice', value: (row) => row.invoice },
  { header: 'Kind', value: (row) => row.kind },
  { header: 'Amount', value: (row) => ({ cents: row.amountCents }) },
  { header: 'Payment Reference', value: (row) => row.reference },
  { header: 'Reverses', value: (row) => row.reversesId },
  { header: 'Receipt ID', value: (row) => row.receiptId },
  { header: 'Receipt Date', value: (row) => row.receiptDate },
  { header: 'Source', value: (row) => row.source },
]

export function postingFileName(date: IsoDate): string {
  return `postings-${date}.csv`
}

export function writeEmptyPostingFile(): AsyncGenerator<string> {
  return writeCsv(COLUMNS, [])
}

/** A day's postings with today's names and codes, which is why a file is stored and never written twice. */
export function writePostingFile({ db }: Context, sellerId: string, date: IsoDate): AsyncGenerator<string> {
  const rows = allPages<PostingRow>((page) =>
    fetchPage<PostingRow>(
      page,
      (row) => row.id,
      (limit) =>
        db
          .select({
            id: postings.id,
            postedOn: postings.postedOn,
            customerCode: customerCodeOf(sellerId, receipts.buyerId),
            customerName: sql<string>`coalesce(${parties.name}, ${receipts.payerName})`,
            invoice: invoices.number,
            kind: postings.kind,
            amountCents: postings.amountCents,
            reference: receipts.reference,
            reversesId: postings.reversesId,
            receiptId: receipts.id,
            receiptDate: receipts.date,
            source: receipts.source,
          })
          .from(postings)
          .innerJoin(receipts, eq(receipts.id, postings.receiptId))
          .leftJoin(parties, eq(parties.id, receipts.buyerId))
          .leftJoin(invoices, eq(invoices.id, postings.invoiceId))
          .where(
            and(
              eq(postings.sellerId, sellerId),
              eq(postings.postedOn, date),
              gt(postings.id, page.after ?? ''),
            ),
          )
          .orderBy(asc(postings.id))
          .limit(limit),
    ),
  )
  return writeCsv(COLUMNS, rows)
}
