import { downloadResponse } from '@/app/_lib/download'
import { requireActor } from '@/app/_lib/session'
import { allPages } from '@/db/paging'
import { describeReason, type Deduction } from '@/lib/deductions/deduction-view'
import { listDeductions } from '@/lib/deductions/list-deductions'
import { writeCsv, type CsvColumn } from '@/lib/formats/tabular/write-csv'
import { readDeductionFilter } from '../read-filter'

const COLUMNS: CsvColumn<Deduction>[] = [
  { header: 'Deduction ID', value: (deduction) => deduction.id },
  { header: 'Customer', value: (deduction) => deduction.customerName },
  { header: 'Invoice', value: (deduction) => deduction.invoiceNumber },
  { header: 'Reference', value: (deduction) => deduction.receipt.reference },
  { header: 'Date', value: (deduction) => deduction.receipt.date },
  { header: 'Kind', value: (deduction) => deduction.kind },
  { header: 'Reason', value: describeReason },
  { header: 'Amount', value: (deduction) => ({ cents: deduction.amountCents }) },
  { header: 'Repaid', value: (deduction) => ({ cents: deduction.repaidCents }) },
  { header: 'Status', value: (deduction) => deduction.status },
  { header: 'Decided', value: (deduction) => deduction.decidedAt?.toISOString() ?? null },
  { header: 'Dispute note', value: (deduction) => deduction.disputeNote },
]

export async function GET(request: Request): Promise<Response> {
  const { context, actor } = await requireActor()
  const filter = readDeductionFilter(Object.fromEntries(new URL(request.url).searchParams))
  const deductions = allPages((page) => listDeductions(context, actor, { ...filter, ...page }))
  return downloadResponse({ name: 'deductions.csv', content: writeCsv(COLUMNS, deductions) })
}
