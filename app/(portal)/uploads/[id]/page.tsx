import { Download } from 'lucide-react'
import type { Metadata } from 'next'
import { redirect } from 'next/navigation'
import type { ReactNode } from 'react'
import { orNotFound } from '@/app/_lib/or-not-found'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { requireActor } from '@/app/_lib/session'
import { BulkActDialog } from '@/components/bulk-acts/bulk-act-dialog'
import { awaitsAnswers } from '@/components/documents/document-words'
import { LoadResults } from '@/components/invoices/load-results'
import { LoadActions, LoadVerdict } from '@/components/invoices/load-verdict'
import { withoutInvoices } from '@/components/invoices/load-words'
import { sizeLabel } from '@/components/mailbox/item-words'
import { DownloadButton, LinkButton } from '@/components/ui/button'
import { PageHeader } from '@/components/ui/page-header'
import { UploadStatusBadge } from '@/components/ui/status-badge'
import { AcknowledgmentsCard } from '@/components/uploads/acknowledgments-card'
import { paymentFigures } from '@/components/uploads/cancellation-words'
import { DraftActions } from '@/components/uploads/draft-actions'
import { ResultsCard } from '@/components/uploads/results-card'
import { UploadProgress } from '@/components/uploads/upload-progress'
import { UploadVerdict } from '@/components/uploads/upload-verdict'
import { isAtWork, payingCount } from '@/components/uploads/upload-words'
import { formatInstant } from '@/lib/core/dates'
import { can } from '@/lib/identity/actor'
import { countCancellations } from '@/lib/intake/cancellation/count-cancellations'
import { countAccepted } from '@/lib/intake/count-accepted'
import { countCancelledSince } from '@/lib/intake/count-cancelled-since'
import { countWithheld } from '@/lib/intake/count-withheld'
import { getUpload } from '@/lib/intake/get-upload'
import { listUploadResults } from '@/lib/intake/list-upload-results'
import { canBeMapped, lacksColumns } from '@/lib/intake/sheets/sheet-status'
import { listInvoiceResults } from '@/lib/invoices/list-invoice-results'
import { listAcknowledgments } from '@/lib/mailbox/list-acknowledgments'
import { discardDraft, submitDraft } from '../actions'
import { readResultFilter } from '../read-filter'

export const metadata: Metadata = { title: 'Upload' }

interface UploadPageProps {
  params: Promise<{ id: string }>
  searchParams: SearchParams
}

export default async function UploadPage({ params, searchParams }: UploadPageProps): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  const upload = await orNotFound(getUpload(context, actor, (await params).id))
  const { id, status } = upload
  if (actor.organizationKind === 'bank') redirect(`/bank-uploads/${id}`)
  const canMap = canBeMapped(upload) && can(actor, 'submit')
  if (canMap && status === 'draft' && lacksColumns(upload)) redirect(`/uploads/${id}/columns`)
  const header = (
    <PageHeader
      title={upload.name}
      badge={<UploadStatusBadge status={status} />}
      description={`${upload.senderName} · ${formatInstant(upload.createdAt)} · ${sizeLabel(upload.size)}`}
      back={{ href: '/uploads', label: 'Uploads' }}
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
        <UploadProgress upload={upload} />
      </>
    )

  const query = await readQuery(searchParams)
  const filter = { ...readResultFilter(query), after: query.after }
  const [results, counts, withheld, cancellations, cancelledSince, acknowledgments, invoiceResults] =
    await Promise.all([
      listUploadResults(context, actor, id, filter),
      countAccepted(context, actor, id),
      countWithheld(context, actor, id),
      countCancellations(context, actor, id),
      countCancelledSince(context, actor, id),
      listAcknowledgments(context, actor, id),
      listInvoiceResults(context, actor, id, { after: query.invoicesAfter }),
    ])
  const { invoices } = upload
  const orders = withoutInvoices(upload)
  const onlyInvoices =
    orders.accepted + orders.rejected + orders.duplicates === 0 && !lacksColumns(upload) ? invoices : null
  const payments = paymentFigures(orders, cancellations)
  const hasPayments = (status === 'accepted' || status === 'partial') && payments.accepted > counts.tests
  const acts = (
    <>
      {status === 'draft' &&
        (!can(actor, 'submit') ? (
          'An admin or a clerk can submit it.'
        ) : onlyInvoices ? (
          <LoadActions
            counts={onlyInvoices}
            submit={submitDraft.bind(null, id)}
            discard={discardDraft.bind(null, id)}
          />
        ) : (
          <DraftActions
            upload={payments}
            paying={payingCount(payments, counts)}
            cancelling={cancellations.cancelled}
            submit={submitDraft.bind(null, id)}
            discard={discardDraft.bind(null, id)}
          />
        ))}
      {(status === 'accepted' || status === 'partial') && awaitsAnswers(upload.documents) && (
        <LinkButton href={`/documents?upload=${id}`}>Follow these documents</LinkButton>
      )}
      {status !== 'draft' && status !== 'discarded' && invoices && invoices.accepted > invoices.tests && (
        <LinkButton href="/invoices">Go to invoices</LinkButton>
      )}
      {hasPayments && <LinkButton href={`/payments?upload=${id}`}>Follow these payments</LinkButton>}
      {hasPayments && cancelledSince < payingCount(payments, counts) && can(actor, 'cancel') && (
        <BulkActDialog
          act="cancel"
          label="Cancel all of this upload"
          selection={{ filter: { upload: id } }}
        />
      )}
      {canMap && (
        <LinkButton href={`/uploads/${id}/columns`} variant={lacksColumns(upload) ? 'primary' : 'secondary'}>
          {lacksColumns(upload) ? 'Match columns' : 'Change columns'}
        </LinkButton>
      )}
      {status === 'rejected' && can(actor, 'submit') && (
        <LinkButton href={onlyInvoices ? '/invoices/upload' : '/uploads'}>Upload another file</LinkButton>
      )}
    </>
  )

  return (
    <>
      {header}
      {onlyInvoices ? (
        <LoadVerdict upload={upload} counts={onlyInvoices}>
          {acts}
        </LoadVerdict>
      ) : (
        <UploadVerdict
          upload={orders}
          counts={counts}
          withheld={withheld}
          cancellations={cancellations}
          cancelledSince={cancelledSince}
        >
          {acts}
        </UploadVerdict>
      )}
      {invoices && !onlyInvoices && <LoadVerdict upload={{ ...upload, documents: null }} counts={invoices} />}
      <ResultsCard
        upload={orders}
        shownElsewhere={invoiceResults.data.flatMap(({ problems }) => problems ?? [])}
        results={results}
        query={{ outcome: filter.outcome, after: filter.after }}
      />
      <LoadResults upload={upload} results={invoiceResults} after={query.invoicesAfter} />
      <AcknowledgmentsCard items={acknowledgments} />
    </>
  )
}
