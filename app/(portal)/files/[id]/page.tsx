import { SearchX } from 'lucide-react'
import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { confirmPickUp, readPickUps } from '@/app/(portal)/mailbox/actions'
import { orNotFound } from '@/app/_lib/or-not-found'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { requireActor } from '@/app/_lib/session'
import { BatchesTable } from '@/components/bank/batches-table'
import { EntriesTable } from '@/components/bank/entries-table'
import { ControlTotals, FileFacts, PickUpReminder } from '@/components/bank/file-summary'
import { RefuseFileButton } from '@/components/bank/refuse-file-button'
import { InspectorButton } from '@/components/inspector/inspector-links'
import { PickUpActions } from '@/components/mailbox/pick-up-actions'
import { PickUpTimeline } from '@/components/mailbox/pick-up-timeline'
import { Card } from '@/components/ui/card'
import { Instant } from '@/components/ui/date'
import { EmptyState } from '@/components/ui/empty-state'
import { ListToolbar } from '@/components/ui/list-toolbar'
import { PageHeader } from '@/components/ui/page-header'
import { Pagination } from '@/components/ui/pagination'
import { MailboxStatusBadge } from '@/components/ui/status-badge'
import { can } from '@/lib/identity/actor'
import { listPickUps } from '@/lib/mailbox/list-pick-ups'
import { listFileBatches } from '@/lib/origination/list-file-batches'
import { listFileEntries } from '@/lib/origination/list-file-entries'
import { getFile } from '@/lib/origination/list-files'
import { refuseFileAction } from '../actions'

export const metadata: Metadata = { title: 'ACH file' }

const BATCHES_PER_PAGE = 10

interface FilePageProps {
  params: Promise<{ id: string }>
  searchParams: SearchParams
}

export default async function FilePage({ params, searchParams }: FilePageProps): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  const file = await orNotFound(getFile(context, actor, (await params).id))
  const query = await readQuery(searchParams)
  const canPickUp = can(actor, 'pickUp')
  const path = `/files/${file.id}`
  const [batches, entries, pickUps] = await Promise.all([
    listFileBatches(context, actor, file.id, { limit: BATCHES_PER_PAGE, after: query.batchesAfter }),
    listFileEntries(context, actor, file.id, { after: query.after, search: query.q }),
    canPickUp ? listPickUps(context, actor, file.item.id) : [],
  ])

  return (
    <>
      <PageHeader
        back={{ href: '/files', label: 'Files' }}
        title={file.item.title}
        badge={<MailboxStatusBadge status={file.item.status} />}
        description={
          <>
            Made <Instant at={file.createdAt} />
          </>
        }
        actions={
          canPickUp && (
            <>
              <InspectorButton href={`/inspector/mailbox/${file.item.id}`}>Open in inspector</InspectorButton>
              {file.item.status !== 'refused' && (
                <RefuseFileButton item={file.item} action={refuseFileAction.bind(null, file.item.id)} />
              )}
              <PickUpActions
                context={context}
                actor={actor}
                itemId={file.item.id}
                confirmPickUp={confirmPickUp}
                readPickUps={readPickUps}
              />
            </>
          )
        }
      />
      <PickUpReminder
        file={file}
        pickUps={pickUps}
        effectiveDate={batches.data[0]?.effectiveDate}
        now={context.clock.now()}
      />
      <ControlTotals file={file} />
      <div className="grid gap-6 lg:grid-cols-[3fr_2fr]">
        <Card title="The file">
          <FileFacts file={file} />
        </Card>
        <Card title="Pick-up">
          <PickUpTimeline pickUps={pickUps} deliveredAt={file.createdAt} />
        </Card>
      </div>
      <Card title="Batches" flush>
        <BatchesTable batches={batches.data} />
        <Pagination path={path} query={query} next={batches.next} name="batchesAfter" />
      </Card>
      <ListToolbar search="Receiver, trace or reference" exportPath={`${path}/export`} />
      <Card
        title="Entries"
        description={
          file.item.status === 'refused' &&
          'These entries are refused. Each payment is shown as it stands now.'
        }
        flush
      >
        {entries.data.length > 0 ? (
          <EntriesTable entries={entries.data} />
        ) : (
          <EmptyState icon={SearchX} title="No entry matches">
            A trace number, an entry id or a payment reference must be typed whole.
          </EmptyState>
        )}
        <Pagination path={path} query={query} next={entries.next} />
      </Card>
    </>
  )
}
