import { Download } from 'lucide-react'
import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { discardDraft, submitDraft } from '@/app/(portal)/uploads/actions'
import { orNotFound } from '@/app/_lib/or-not-found'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { FileResultsTable } from '@/components/returns/file-results-table'
import { verdictOnReturnFile } from '@/components/returns/file-words'
import { Alert } from '@/components/ui/alert'
import { AutoRefresh } from '@/components/ui/auto-refresh'
import { DownloadButton, LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { ConfirmAction } from '@/components/ui/confirm-action'
import { PageHeader } from '@/components/ui/page-header'
import { Pagination } from '@/components/ui/pagination'
import { ProblemList } from '@/components/ui/problem-list'
import { ProgressBar } from '@/components/ui/progress-bar'
import { isAtWork, isPreview } from '@/components/uploads/upload-words'
import { formatInstant } from '@/lib/core/dates'
import { can } from '@/lib/identity/actor'
import { getUpload } from '@/lib/intake/get-upload'
import { listUploadResults } from '@/lib/intake/list-upload-results'
import { QUEUE_REASONS } from '@/lib/returns/report'
import { requireBank } from '../../require-bank'

export const metadata: Metadata = { title: 'Return file' }

export default async function ReturnFilePage({
  params,
  searchParams,
}: {
  params: Promise<{ id: string }>
  searchParams: SearchParams
}): Promise<ReactNode> {
  const { context, actor } = await requireBank()
  const upload = await orNotFound(getUpload(context, actor, (await params).id))
  const { id, status } = upload
  const header = (
    <PageHeader
      back={{ href: '/returns/files', label: 'Return files' }}
      title={upload.name}
      description={`${upload.senderName} · ${formatInstant(upload.createdAt)}`}
      actions={
        can(actor, 'pickUp') && (
          <DownloadButton href={`/uploads/${id}/download`}>
            <Download aria-hidden /> Original file
          </DownloadButton>
        )
      }
    />
  )
  if (isAtWork(upload))
    return (
      <>
        {header}
        <Card
          title={status === 'checking' ? 'Matching each return' : 'Applying'}
          description="This carries on if you leave."
        >
          <ProgressBar label="Working" />
          <AutoRefresh everyMs={600} />
        </Card>
      </>
    )

  const { after } = await readQuery(searchParams)
  const results = await listUploadResults(context, actor, id, { after })
  const fileProblems = upload.problems.filter(({ code }) => !(code in QUEUE_REASONS))
  const { tone, title, detail, hasQueued } = verdictOnReturnFile(upload, fileProblems)
  const draftActions = can(actor, 'submit') ? (
    <>
      <ConfirmAction
        label="Apply file"
        variant="primary"
        title="Apply this file?"
        description={`${detail} The parties are told at once, and this cannot be undone.`}
        confirmLabel="Apply"
        action={submitDraft.bind(null, id)}
      />
      <ConfirmAction
        label="Discard"
        title="Discard this file?"
        description="Nothing in it is applied. It stays in your list of files."
        confirmLabel="Discard"
        destructive
        action={discardDraft.bind(null, id)}
      />
    </>
  ) : (
    'An admin or a clerk can apply it.'
  )
  return (
    <>
      {header}
      <Alert
        tone={tone}
        title={title}
        actions={
          status === 'draft'
            ? draftActions
            : hasQueued && <LinkButton href="/returns?status=queued">Open the queue</LinkButton>
        }
      >
        {detail}
      </Alert>
      {results.data.length > 0 && (
        <Card flush>
          <FileResultsTable results={results.data} isPreview={isPreview(upload)} />
          <Pagination path={`/returns/files/${id}`} query={{ after }} next={results.next} />
        </Card>
      )}
      {fileProblems.length > 0 && (
        <Card title="About the file itself">
          <ProblemList problems={fileProblems} />
        </Card>
      )}
    </>
  )
}
