import { downloadResponse } from '@/app/_lib/download'
import { readDays } from '@/app/_lib/read-days'
import { requireActor } from '@/app/_lib/session'
import { allPages } from '@/db/paging'
import { writeCsv, type CsvColumn } from '@/lib/formats/tabular/write-csv'
import { listPostingDays, type PostingDay } from '@/lib/posting-files/list-posting-days'

const COLUMNS: CsvColumn<PostingDay>[] = [
  { header: 'Date', value: (day) => day.date },
  { header: 'Postings', value: (day) => day.postingCount },
  { header: 'Cash', value: (day) => ({ cents: day.cashCents }) },
  { header: 'Discounts', value: (day) => ({ cents: day.discountCents }) },
  { header: 'Written Off', value: (day) => ({ cents: day.writeOffCents }) },
]

export async function GET(request: Request): Promise<Response> {
  const { context, actor } = await requireActor()
  const query = Object.fromEntries(new URL(request.url).searchParams)
  const days = allPages((page) =>
    listPostingDays(context, actor, { search: query.q, ...readDays(query), ...page }),
  )
  return downloadResponse({ name: 'posting-totals-by-day.csv', content: writeCsv(COLUMNS, days) })
}
