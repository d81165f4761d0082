import type { Metadata } from 'next'
import { redirect } from 'next/navigation'
import type { ReactNode } from 'react'
import { orNotFound } from '@/app/_lib/or-not-found'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { requireActor } from '@/app/_lib/session'
import { DeliveredInvoices } from '@/components/invoices/delivered-invoices'
import { DebitListView } from '@/components/mailbox/debit-list-view'
import { ForwardedView } from '@/components/mailbox/forwarded-view'
import { AcknowledgmentView, ItemRawText, NoticeView } from '@/components/mailbox/item-text'
import { sizeLabel } from '@/components/mailbox/item-words'
import { PickUpActions } from '@/components/mailbox/pick-up-actions'
import { PickUpTimeline } from '@/components/mailbox/pick-up-timeline'
import { RemittanceView } from '@/components/mailbox/remittance-view'
import { UnfitAlert } from '@/components/mailbox/unfit-alert'
import { StoppableDebits } from '@/components/payments/stoppable-debits'
import { Card } from '@/components/ui/card'
import { PageHeader } from '@/components/ui/page-header'
import { MailboxStatusBadge } from '@/components/ui/status-badge'
import { formatInstant } from '@/lib/core/dates'
import { listDebitLines } from '@/lib/debit-lists/list-debit-lines'
import { findBankFileId } from '@/lib/mailbox/find-bank-file-id'
import { getItem } from '@/lib/mailbox/get-item'
import { listPickUps } from '@/lib/mailbox/list-pick-ups'
import { namesCustomerAccount } from '@/lib/mailbox/mailbox-access'
import { previewItem } from '@/lib/mailbox/preview-item'
import { rewriteRemittance } from '@/lib/mailbox/rewrite-remittance'
import { confirmPickUp, readPickUps } from '../actions'

export const metadata: Metadata = { title: 'Mailbox item' }

interface MailboxItemPageProps {
  params: Promise<{ id: string }>
  searchParams: SearchParams
}

export default async function MailboxItemPage({
  params,
  searchParams,
}: MailboxItemPageProps): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  const item = await orNotFound(getItem(context, actor, (await params).id))
  if (item.kind === 'bank_file')
    redirect(`/files/${await orNotFound(findBankFileId(context, actor, item.id))}`)
  const [{ after, unfit }, preview, pickUps] = await Promise.all([
    readQuery(searchParams),
    previewItem(context, actor, item.id),
    listPickUps(context, actor, item.id),
  ])
  const debits =
    item.kind === 'document' ? await listDebitLines(context, actor, item.id, { after }) : undefined
  // Remitbox's own acknowledgments name the upload that they answer.
  const isForwarded = item.kind === 'document' ? !debits : item.kind === 'acknowledgment' && !item.uploadId

  return (
    <>
      <PageHeader
        back={{ href: '/mailbox', label: 'Mailbox' }}
        title={<span className="wrap-anywhere">{item.title}</span>}
        badge={<MailboxStatusBadge status={item.status} />}
        description={`Delivered ${formatInstant(item.createdAt)}`}
      />
      <PickUpActions
        context={context}
        actor={actor}
        itemId={item.id}
        confirmPickUp={confirmPickUp}
        readPickUps={readPickUps}
      />
      {unfit && <UnfitAlert attempt={() => rewriteRemittance(context, actor, item, { format: unfit })} />}
      {item.kind === 'remittance' && (
        <RemittanceView context={context} actor={actor} item={item} after={after} />
      )}
      {item.kind === 'notice' && (
        <StoppableDebits context={context} actor={actor} notice={{ id: item.id, after }} />
      )}
      {item.kind === 'document' && item.format === 'csv' && (
        <DeliveredInvoices context={context} actor={actor} itemId={item.id} after={after} />
      )}
      {isForwarded && <ForwardedView context={context} actor={actor} itemId={item.id} after={after} />}
      {item.kind === 'acknowledgment' && !isForwarded && <AcknowledgmentView item={item} />}
      {item.kind === 'notice' ? (
        <NoticeView preview={preview} />
      ) : debits ? (
        <DebitListView itemId={item.id} lines={debits} after={after} />
      ) : (
        !namesCustomerAccount(actor, item.format) && <ItemRawText item={item} preview={preview} />
      )}
      <Card
        title="Pick-up history"
        description={<span className="wrap-anywhere">{`${item.name} · ${sizeLabel(item.size)}`}</span>}
        className="print:hidden"
      >
        <PickUpTimeline pickUps={pickUps} deliveredAt={item.createdAt} />
      </Card>
    </>
  )
}
