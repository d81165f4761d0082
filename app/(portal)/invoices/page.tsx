import { FileText, FileUp, Plus, SearchX } from 'lucide-react'
import type { Metadata } from 'next'
import { notFound } from 'next/navigation'
import type { ReactNode } from 'react'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { requireActor } from '@/app/_lib/session'
import { InvoicesTable } from '@/components/invoices/invoices-table'
import { ReceivablesTabs } from '@/components/receivables/receivables-tabs'
import { LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { ListToolbar } from '@/components/ui/list-toolbar'
import { PageHeader } from '@/components/ui/page-header'
import { Pagination } from '@/components/ui/pagination'
import { can } from '@/lib/identity/actor'
import { listInvoices } from '@/lib/invoices/list-invoices'
import { readInvoiceFilter } from './read-filter'

export const metadata: Metadata = { title: 'Invoices' }

const STATUSES = [
  { value: 'open', label: 'Open' },
  { value: 'overdue', label: 'Overdue' },
  { value: 'paid', label: 'Paid' },
  { value: 'cancelled', label: 'Cancelled' },
]

export default async function InvoicesPage({
  searchParams,
}: {
  searchParams: SearchParams
}): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  if (actor.organizationKind !== 'company') notFound()
  const query = await readQuery(searchParams)
  const { role, ...filter } = readInvoiceFilter(query)
  const page = await listInvoices(context, actor, { ...filter, role, after: query.after })
  const isSeller = role === 'seller'
  const canSubmit = isSeller && can(actor, 'submit')
  const waysIn = canSubmit && (
    <>
      <LinkButton href="/invoices/upload">
        <FileUp aria-hidden /> Upload invoices
      </LinkButton>
      <LinkButton variant="primary" href="/invoices/new">
        <Plus aria-hidden /> New invoice
      </LinkButton>
    </>
  )

  return (
    <>
      <PageHeader
        title="Invoices"
        description={
          isSeller
            ? 'What you have billed, and what is still open.'
            : 'All that your suppliers have billed you.'
        }
        back={isSeller ? undefined : { href: '/to-pay', label: 'To pay' }}
        actions={
          canSubmit && (
            <>
              {page.data.length > 0 && <LinkButton href="/to-pay?side=seller">Collect</LinkButton>}
              {waysIn}
            </>
          )
        }
      />
      {isSeller && <ReceivablesTabs current="/invoices" />}
      <ListToolbar
        search={`Search by invoice, PO or ${isSeller ? 'customer' : 'supplier'}`}
        filters={[
          { name: 'status', label: 'Status', all: 'Any status', options: STATUSES },
          { name: 'from', label: 'From' },
          { name: 'to', label: 'To' },
        ]}
        exportPath="/invoices/export"
      />
      <Card flush>
        {page.data.length > 0 ? (
          <InvoicesTable invoices={page.data} side={role} />
        ) : Object.values(filter).some(Boolean) ? (
          <EmptyState
            icon={SearchX}
            title="No invoice matches"
            actions={
              <LinkButton href={isSeller ? '/invoices' : '/invoices?role=buyer'}>
                Show every invoice
              </LinkButton>
            }
          />
        ) : (
          <EmptyState icon={FileText} title="No invoices yet" actions={waysIn}>
            {isSeller
              ? 'Load your open invoices from a spreadsheet or an X12 810. Customers can then tick and pay them, and their cash applies itself.'
              : 'They show here when a supplier sends them through Remitbox.'}
          </EmptyState>
        )}
        <Pagination path="/invoices" query={query} next={page.next} />
      </Card>
    </>
  )
}
