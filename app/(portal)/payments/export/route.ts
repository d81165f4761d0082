import { downloadResponse } from '@/app/_lib/download'
import { requireActor } from '@/app/_lib/session'
import { allPages } from '@/db/paging'
import { writeCsv, type CsvColumn } from '@/lib/formats/tabular/write-csv'
import { listPayments } from '@/lib/payments/list-payments'
import type { Payment } from '@/lib/payments/payment-view'
import { readFilter } from '../read-filter'

const COLUMNS: CsvColumn<Payment>[] = [
  { header: 'Reference', value: (payment) => payment.reference },
  { header: 'Buyer', value: (payment) => payment.buyer.name },
  { header: 'Seller', value: (payment) => payment.seller.name },
  { header: 'Amount', value: (payment) => ({ cents: payment.amountCents }) },
  { header: 'Pay Date', value: (payment) => payment.effectiveDate },
  { header: 'Status', value: (payment) => payment.status },
  { header: 'Waiting For', value: (payment) => payment.pendingReason },
  { header: 'Return Code', value: (payment) => payment.returnCode },
  { header: 'Mechanism', value: (payment) => payment.mechanism },
  { header: 'Lines', value: (payment) => payment.lineCount },
  { header: 'Memo', value: (payment) => payment.memo },
  { header: 'Submitted', value: (payment) => payment.createdAt.toISOString() },
  { header: 'Payment ID', value: (payment) => payment.id },
]

export async function GET(request: Request): Promise<Response> {
  const { context, actor } = await requireActor()
  const filter = readFilter(Object.fromEntries(new URL(request.url).searchParams))
  const payments = allPages((page) => listPayments(context, actor, { ...filter, ...page }))
  return downloadResponse({ name: 'payments.csv', content: writeCsv(COLUMNS, payments) })
}
