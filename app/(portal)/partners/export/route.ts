import { downloadResponse } from '@/app/_lib/download'
import { requireActor } from '@/app/_lib/session'
import { allPages } from '@/db/paging'
import { writeCsv, type CsvColumn } from '@/lib/formats/tabular/write-csv'
import { listPartners, type Partner } from '@/lib/partners/list-partners'
import { readFilter } from '../read-filter'

const COLUMNS: CsvColumn<Partner>[] = [
  { header: 'Partner', value: (partner) => partner.name },
  { header: 'Your Side', value: (partner) => partner.side },
  { header: 'Your Code For Them', value: (partner) => partner.code },
  { header: 'Their Code For You', value: (partner) => partner.theirCode },
  { header: 'Mechanism', value: (partner) => partner.mechanism },
  { header: 'Limit', value: ({ limitCents }) => (limitCents === null ? null : { cents: limitCents }) },
  { header: 'Status', value: (partner) => partner.status },
  { header: 'Your Account Ending', value: (partner) => partner.ownLastFour },
  { header: 'Their Account Ending', value: (partner) => partner.theirLastFour },
]

export async function GET(request: Request): Promise<Response> {
  const { context, actor } = await requireActor()
  const filter = readFilter(Object.fromEntries(new URL(request.url).searchParams))
  const partners = allPages((page) => listPartners(context, actor, { ...filter, ...page }))
  return downloadResponse({ name: 'partners.csv', content: writeCsv(COLUMNS, partners) })
}
