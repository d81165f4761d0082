import { Users } from 'lucide-react'
import type { Metadata } from 'next'
import { notFound } from 'next/navigation'
import type { ReactNode } from 'react'
import { requireActor } from '@/app/_lib/session'
import { InvoiceFields } from '@/components/invoices/invoice-fields'
import { ActionForm } from '@/components/ui/action-form'
import { LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { Field, Input, Select } from '@/components/ui/field'
import { PageHeader } from '@/components/ui/page-header'
import { SubmitButton } from '@/components/ui/submit-button'
import { allPages } from '@/db/paging'
import { toEastern } from '@/lib/core/dates'
import { LIMITS } from '@/lib/core/limits'
import { can } from '@/lib/identity/actor'
import { listPartners, type Partner } from '@/lib/partners/list-partners'
import { issueInvoiceAction } from '../actions'

export const metadata: Metadata = { title: 'New invoice' }

export default async function NewInvoicePage(): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  if (actor.organizationKind !== 'company' || !can(actor, 'submit')) notFound()
  const customers: Partner[] = []
  for await (const partners of allPages((page) => listPartners(context, actor, { ...page, side: 'seller' })))
    customers.push(...partners.filter(({ status }) => status === 'active' || status === 'suspended'))

  return (
    <>
      <PageHeader
        title="New invoice"
        description="It goes to the customer’s mailbox and its To pay list."
        back={{ href: '/invoices', label: 'Invoices' }}
      />
      <Card className="max-w-2xl">
        {customers.length === 0 ? (
          <EmptyState
            icon={Users}
            title="No customers yet"
            actions={<LinkButton href="/partners">Go to Partners</LinkButton>}
          >
            An invoice goes to a customer that has an agreement with you.
          </EmptyState>
        ) : (
          <ActionForm action={issueInvoiceAction}>
            <div className="grid gap-4 sm:grid-cols-2">
              <Field name="customer" label="Customer">
                <Select required defaultValue="">
                  <option value="">Choose a customer</option>
                  {customers.map(({ partyId, name, code }) => (
                    <option key={partyId} value={partyId}>
                      {code ? `${name} (${code})` : name}
                    </option>
                  ))}
                </Select>
              </Field>
              <Field name="number" label="Invoice number">
                <Input required autoComplete="off" maxLength={LIMITS.invoiceChars} />
              </Field>
            </div>
            <InvoiceFields values={{ invoiceDate: toEastern(context.clock.now()).date }} />
            <div>
              <SubmitButton>Send invoice</SubmitButton>
            </div>
          </ActionForm>
        )}
      </Card>
    </>
  )
}
