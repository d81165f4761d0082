import { Download } from 'lucide-react'
import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { requireBank } from '@/app/(portal)/returns/require-bank'
import { discardDraft, submitDraft } from '@/app/(portal)/uploads/actions'
import { orNotFound } from '@/app/_lib/or-not-found'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { CustomerTotals } from '@/components/bank-receipts/customer-totals'
import { verdictOnBankFile } from '@/components/bank-receipts/file-words'
import { ReceiptResultsTable } from '@/components/bank-receipts/receipt-results-table'
import { FileResultsTable } from '@/components/returns/file-results-table'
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
import { totalByCustomer } from '@/lib/bank-receipts/list-bank-receipts'
import { RECEIPT_PROBLEMS } from '@/lib/bank-receipts/reported-receipt'
import { formatInstant } from '@/lib/core/dates'
import { can } from '@/lib/identity/actor'
import { getUpload } from '@/lib/intake/get-upload'
import { listUploadResults } from '@/lib/intake/list-upload-results'
import { QUEUE_REASONS } from '@/lib/returns/report'

export const metadata: Metadata = { title: 'Upload' }

export default async function BankUploadPage({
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
      back={{ href: '/bank-uploads', label: 'Uploads' }}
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
          title={status === 'checking' ? 'Checking each item' : 'Applying'}
          description="This carries on if you leave."
        >
          <ProgressBar label="Working" />
          <AutoRefresh everyMs={600} />
        </Card>
      </>
    )

  const { after } = await readQuery(searchParams)
  const results = await listUploadResults(context, actor, id, { after })
  const totals = await totalByCustomer(context, actor, id)
  const returns = results.data.filter(({ returnCode }) => returnCode !== null)
  const receipts = results.data.filter(({ returnCode }) => returnCode === null)
  const fileProblems = upload.problems.filter(
    ({ code }) => !(code in QUEUE_REASONS) && !RECEIPT_PROBLEMS.has(code),
  )
  const { tone, title, detail, hasQueued } = verdictOnBankFile(upload, totals, fileProblems)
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
      <CustomerTotals totals={totals} />
      {results.data.length > 0 && (
        <Card flush>
          {returns.length > 0 && <FileResultsTable results={returns} isPreview={isPreview(upload)} />}
          {receipts.length > 0 && (
            <ReceiptResultsTable results={receipts} totals={totals} isPreview={isPreview(upload)} />
          )}
          <Pagination path={`/bank-uploads/${id}`} query={{ after }} next={results.next} />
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
