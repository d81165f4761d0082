import { downloadResponse } from '@/app/_lib/download'
import { readDays } from '@/app/_lib/read-days'
import { requireActor } from '@/app/_lib/session'
import { allPages } from '@/db/paging'
import { writeCsv, type CsvColumn } from '@/lib/formats/tabular/write-csv'
import { listReceiptDays, type ReceiptDay } from '@/lib/receipts/list-receipt-days'

const COLUMNS: CsvColumn<ReceiptDay>[] = [
  { header: 'Date', value: (day) => day.date },
  { header: 'Receipts', value: (day) => day.receiptCount },
  { header: 'Amount', value: (day) => ({ cents: day.amountCents }) },
  { header: 'Taken Back', value: (day) => day.takenBackCount },
  { header: 'Amount Taken Back', value: (day) => ({ cents: day.takenBackCents }) },
]

export async function GET(request: Request): Promise<Response> {
  const { context, actor } = await requireActor()
  const query = Object.fromEntries(new URL(request.url).searchParams)
  const days = allPages((page) =>
    listReceiptDays(context, actor, { search: query.q, ...readDays(query), ...page }),
  )
  return downloadResponse({ name: 'receipts-by-day.csv', content: writeCsv(COLUMNS, days) })
}
