import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { orNotFound } from '@/app/_lib/or-not-found'
import { requireActor } from '@/app/_lib/session'
import { DisputeNotice } from '@/components/deductions/dispute-notice'
import { InvoiceActs } from '@/components/invoices/invoice-acts'
import { InvoiceCash } from '@/components/invoices/invoice-cash'
import { InvoiceDeductions } from '@/components/invoices/invoice-deductions'
import { InvoiceFacts, InvoiceFigures } from '@/components/invoices/invoice-facts'
import { InvoiceHistory } from '@/components/invoices/invoice-history'
import { InvoiceStatusBadge } from '@/components/invoices/invoice-status-badge'
import { payHref } from '@/components/payables/payable-words'
import { LinkButton } from '@/components/ui/button'
import { PageHeader } from '@/components/ui/page-header'
import { toEastern } from '@/lib/core/dates'
import { can } from '@/lib/identity/actor'
import { describeInvoice } from '@/lib/invoices/describe-invoice'
import { cancelInvoiceAction, correctInvoiceAction } from '../actions'

export const metadata: Metadata = { title: 'Invoice' }

export default async function InvoicePage({
  params,
}: {
  params: Promise<{ id: string }>
}): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  const invoice = await orNotFound(describeInvoice(context, actor, (await params).id))
  const { id, number, seller, buyer, amountCents, openCents, underWayCents } = invoice
  const isSeller = seller.id === actor.organizationId
  const today = toEastern(context.clock.now()).date
  const acts = isSeller ? (
    <InvoiceActs
      invoice={invoice}
      correct={correctInvoiceAction.bind(null, id)}
      cancel={cancelInvoiceAction.bind(null, id)}
    />
  ) : (
    openCents > underWayCents && (
      <LinkButton variant="primary" href={payHref('buyer', [id])}>
        Pay this invoice
      </LinkButton>
    )
  )

  return (
    <>
      <PageHeader
        title={
          <span className="wrap-anywhere">{`${amountCents < 0 ? 'Credit memo' : 'Invoice'} ${number}`}</span>
        }
        badge={<InvoiceStatusBadge invoice={invoice} />}
        description={isSeller ? `To ${buyer.name}` : `From ${seller.name}`}
        back={isSeller ? { href: '/invoices', label: 'Invoices' } : { href: '/to-pay', label: 'To pay' }}
        actions={can(actor, 'submit') && invoice.status !== 'cancelled' && acts}
      />
      <DisputeNotice context={context} actor={actor} about={{ invoiceId: id }} />
      <InvoiceFigures invoice={invoice} today={today} />
      <div className="grid items-start gap-6 xl:grid-cols-2">
        <div className="flex min-w-0 flex-col gap-6">
          <InvoiceCash invoice={invoice} isSeller={isSeller} />
          {isSeller && <InvoiceDeductions invoice={invoice} />}
        </div>
        <div className="flex min-w-0 flex-col gap-6">
          <InvoiceFacts invoice={invoice} today={today} />
          <InvoiceHistory events={invoice.events} />
        </div>
      </div>
    </>
  )
}
