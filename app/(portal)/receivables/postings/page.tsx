import { BookOpenText, SearchX } from 'lucide-react'
import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { readDay, readDays } from '@/app/_lib/read-days'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { requireActor } from '@/app/_lib/session'
import { ReceivablesTabs } from '@/components/receivables/receivables-tabs'
import { PostingDays } from '@/components/reports/posting-days'
import { LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { ListToolbar } from '@/components/ui/list-toolbar'
import { PageHeader } from '@/components/ui/page-header'
import { Pagination } from '@/components/ui/pagination'
import { listPostingDays } from '@/lib/posting-files/list-posting-days'

export const metadata: Metadata = { title: 'Postings' }

export default async function PostingsPage({
  searchParams,
}: {
  searchParams: SearchParams
}): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  const query = await readQuery(searchParams)
  const filter = { search: query.q, ...readDays(query) }
  const page = await listPostingDays(context, actor, { ...filter, after: readDay(query.after) })

  return (
    <>
      <PageHeader
        title="Postings"
        description="A file a day for your accounting system. It reaches your mailbox after midnight, and never changes."
      />
      <ReceivablesTabs current="/receivables/postings" />
      <ListToolbar
        search="Find days by invoice or reference"
        filters={[
          { name: 'from', label: 'From' },
          { name: 'to', label: 'To' },
        ]}
        exportPath="/receivables/postings/export"
      />
      <Card flush>
        {page.data.length > 0 ? (
          <PostingDays days={page.data} />
        ) : Object.values(filter).some(Boolean) ? (
          <EmptyState
            icon={SearchX}
            title="No day matches"
            actions={<LinkButton href="/receivables/postings">Show every day</LinkButton>}
          >
            Try a whole invoice number, payment reference or posting ID, or wider dates.
          </EmptyState>
        ) : (
          <EmptyState icon={BookOpenText} title="Nothing has been posted yet">
            A payment is posted to your invoices when the bank sends it.
          </EmptyState>
        )}
        <Pagination path="/receivables/postings" query={query} next={page.next} />
      </Card>
    </>
  )
}
