import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { orNotFound } from '@/app/_lib/or-not-found'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { requireActor } from '@/app/_lib/session'
import { FileSummaryCard } from '@/components/inspector/file-summary-card'
import { ProblemIndex } from '@/components/inspector/problem-index'
import { RecordList } from '@/components/inspector/record-list'
import { WindowBar } from '@/components/inspector/window-bar'
import { sizeLabel } from '@/components/mailbox/item-words'
import { ActionForm } from '@/components/ui/action-form'
import { Card } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { PageHeader } from '@/components/ui/page-header'
import { SubmitButton } from '@/components/ui/submit-button'
import { keyOfPlace, keyOfRecord, readPlace } from '@/lib/inspection/explain/places'
import { openInspection } from '@/lib/inspection/stored/open-inspection'
import { eraseFile } from '../../actions'

export const metadata: Metadata = { title: 'Inspector' }

interface InspectionPageProps {
  params: Promise<{ source: string; id: string }>
  searchParams: SearchParams
}

export default async function InspectionPage({
  params,
  searchParams,
}: InspectionPageProps): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  const { at } = await readQuery(searchParams)
  const view = await orNotFound(openInspection(context, actor, { ...(await params), at }))
  const { file, check, unit, window, problems } = view
  const path = `/inspector/${file.source}/${file.id}`
  const back = {
    uploads: { href: `/uploads/${file.id}`, label: 'Upload' },
    mailbox: { href: `/mailbox/${file.id}`, label: 'Mailbox item' },
    dropped: { href: '/inspector', label: 'Inspect another file' },
  }[file.source]
  const shown = new Set(window?.records.map(keyOfRecord))
  const inView = problems.filter(({ location }) => {
    const place = readPlace(location)
    return place && shown.has(keyOfPlace(place))
  })
  const bar = unit &&
    window && { path, unit, window, total: check.status === 'done' ? check.recordCount : undefined }

  return (
    <>
      <PageHeader
        back={back}
        title={<span className="wrap-anywhere">{file.name}</span>}
        description={`${view.formatName} · ${sizeLabel(file.size)}${unit ? ' · Account numbers show their last four only' : ''}`}
        actions={
          file.source === 'dropped' && (
            <ActionForm action={eraseFile.bind(null, file.id)}>
              <SubmitButton variant="secondary">Erase now</SubmitButton>
            </ActionForm>
          )
        }
      />
      <div className={problems.length > 0 ? 'grid gap-6 *:min-w-0 lg:grid-cols-[2fr_3fr]' : undefined}>
        <FileSummaryCard view={view} />
        {problems.length > 0 && <ProblemIndex problems={problems} path={unit && path} />}
      </div>
      {bar && (
        <Card flush>
          <WindowBar {...bar} hasSearch />
          <RecordList
            key={`${bar.window.first}`}
            unit={bar.unit}
            records={bar.window.records}
            problems={inView}
            at={at}
          />
          {(bar.window.hasMore || bar.window.first > 1) && <WindowBar {...bar} />}
        </Card>
      )}
      {unit && !window && check.status === 'running' && (
        <Card>
          <EmptyState title="This part opens when the check is done">
            It lies far into the file. The page will go there by itself.
          </EmptyState>
        </Card>
      )}
    </>
  )
}
