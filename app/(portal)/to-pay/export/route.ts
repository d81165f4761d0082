import { downloadResponse } from '@/app/_lib/download'
import { requireActor } from '@/app/_lib/session'
import { allPages } from '@/db/paging'
import { describeTerms } from '@/lib/core/payment-terms'
import { writeCsv, type CsvColumn } from '@/lib/formats/tabular/write-csv'
import { listPayables } from '@/lib/payables/list-payables'
import type { Payable } from '@/lib/payables/payable'
import { readPayableFilter } from '../read-filter'

const COLUMNS: CsvColumn<Payable>[] = [
  { header: 'Invoice', value: ({ number }) => number },
  { header: 'PO', value: ({ purchaseOrder }) => purchaseOrder },
  { header: 'Invoice Date', value: ({ invoiceDate }) => invoiceDate },
  { header: 'Due Date', value: ({ dueDate }) => dueDate },
  { header: 'Terms', value: ({ terms }) => terms && describeTerms(terms) },
  { header: 'Invoiced', value: ({ amountCents }) => ({ cents: amountCents }) },
  { header: 'Open', value: ({ openCents }) => ({ cents: openCents }) },
  { header: 'Under Way', value: ({ underWayCents }) => ({ cents: underWayCents }) },
  {
    header: 'Discount On Offer',
    value: ({ offers: [best] }) => (best ? { cents: best.discountCents } : null),
  },
  { header: 'Submit By', value: ({ offers: [best] }) => best?.submitBy.date ?? null },
]

export async function GET(request: Request): Promise<Response> {
  const { context, actor } = await requireActor()
  const filter = readPayableFilter(Object.fromEntries(new URL(request.url).searchParams))
  const [header, name] = filter.side === 'buyer' ? ['Supplier', 'to-pay.csv'] : ['Customer', 'to-collect.csv']
  const columns = [{ header, value: ({ partner }: Payable) => partner.name }, ...COLUMNS]
  const payables = allPages((page) => listPayables(context, actor, { ...filter, ...page }))
  return downloadResponse({ name, content: writeCsv(columns, payables) })
}
