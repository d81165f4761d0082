import { CircleCheck, SearchX } from 'lucide-react'
import type { Metadata } from 'next'
import { notFound } from 'next/navigation'
import type { ReactNode } from 'react'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { requireActor } from '@/app/_lib/session'
import { DisputeNotice } from '@/components/deductions/dispute-notice'
import { PayableFigures } from '@/components/payables/payable-figures'
import { LIST_WORDS, listHref, SHOW_OPTIONS } from '@/components/payables/payable-words'
import { PayablesForm } from '@/components/payables/payables-form'
import { LinkButton } from '@/components/ui/button'
import { EmptyState } from '@/components/ui/empty-state'
import { ListToolbar } from '@/components/ui/list-toolbar'
import { PageHeader } from '@/components/ui/page-header'
import { Pagination } from '@/components/ui/pagination'
import { LIMITS } from '@/lib/core/limits'
import { PARTNER_WORDS } from '@/lib/core/terms'
import { can } from '@/lib/identity/actor'
import { listPayables } from '@/lib/payables/list-payables'
import { summarizePayables } from '@/lib/payables/summarize-payables'
import { readPayableFilter } from './read-filter'

interface Props {
  searchParams: SearchParams
}

export async function generateMetadata({ searchParams }: Props): Promise<Metadata> {
  return { title: LIST_WORDS[readPayableFilter(await readQuery(searchParams)).side].title }
}

export default async function ToPayPage({ searchParams }: Props): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  if (actor.organizationKind !== 'company') notFound()
  const query = await readQuery(searchParams)
  const filter = readPayableFilter(query)
  const { side } = filter
  const [page, summary] = await Promise.all([
    listPayables(context, actor, { ...filter, after: query.after, limit: LIMITS.invoicesTicked }),
    summarizePayables(context, actor, side),
  ])
  const words = LIST_WORDS[side]
  const { partner } = PARTNER_WORDS[side]
  const canSubmit = can(actor, 'submit')

  return (
    <>
      <PageHeader
        title={words.title}
        description={
          canSubmit ? words.description : 'Open invoices. Admins and clerks can tick them into a payment.'
        }
        back={side === 'seller' ? { href: '/invoices', label: 'Invoices' } : undefined}
        actions={side === 'buyer' && <LinkButton href="/invoices?role=buyer">All invoices</LinkButton>}
      />
      {side === 'buyer' && <DisputeNotice context={context} actor={actor} about={{ standalone: true }} />}
      {summary && (
        <>
          <PayableFigures summary={summary} side={side} />
          <ListToolbar
            search={`Search by invoice, PO or ${partner}`}
            filters={[
              { name: 'show', label: 'Show', all: 'All that is open', options: SHOW_OPTIONS },
              {
                name: 'partner',
                label: words.partnerLabel,
                all: `Any ${partner}`,
                options: summary.partners.map(({ id, name }) => ({ value: id, label: name })),
              },
            ]}
            exportPath="/to-pay/export"
          />
        </>
      )}
      <PayablesForm key={actor.organizationId + side} payables={page.data} side={side} canSubmit={canSubmit}>
        {page.data.length > 0 ? (
          <Pagination path="/to-pay" query={query} next={page.next} />
        ) : summary ? (
          <EmptyState
            icon={SearchX}
            title="No open invoice matches"
            actions={<LinkButton href={listHref(side)}>Show all that is open</LinkButton>}
          />
        ) : (
          <EmptyState
            icon={CircleCheck}
            title={words.emptyTitle}
            actions={canSubmit && <LinkButton href="/payments/new">New payment</LinkButton>}
          >
            {words.emptyText}
          </EmptyState>
        )}
      </PayablesForm>
    </>
  )
}
