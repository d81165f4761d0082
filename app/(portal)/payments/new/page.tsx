import { Handshake, Lock } from 'lucide-react'
import type { Metadata } from 'next'
import { notFound } from 'next/navigation'
import type { ReactNode } from 'react'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { requireActor } from '@/app/_lib/session'
import { LIST_WORDS, listHref } from '@/components/payables/payable-words'
import { PaymentForm } from '@/components/payment-form/payment-form'
import { LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { PageHeader } from '@/components/ui/page-header'
import { allPages } from '@/db/paging'
import { can } from '@/lib/identity/actor'
import { listPaymentOptions } from '@/lib/intake/list-payment-options'
import { listPartners, type Partner } from '@/lib/partners/list-partners'
import { loadTicked } from '@/lib/payables/load-ticked'

export const metadata: Metadata = { title: 'New payment' }

export default async function NewPaymentPage({
  searchParams,
}: {
  searchParams: SearchParams
}): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  if (actor.organizationKind !== 'company') notFound()
  const { agreement, invoices, ...query } = await readQuery(searchParams)
  const side = query.side === 'seller' ? 'seller' : 'buyer'
  const ticked = invoices ? await loadTicked(context, actor, side, invoices.split('.')) : undefined
  const partners: Partner[] = []
  for await (const some of allPages((page) => listPartners(context, actor, { status: 'active', ...page })))
    partners.push(...some)
  const options = await listPaymentOptions(context, actor)

  return (
    <>
      <PageHeader
        title="New payment"
        back={
          ticked
            ? { href: listHref(side), label: LIST_WORDS[side].title }
            : { href: '/payments', label: 'Payments' }
        }
      />
      {!can(actor, 'submit') ? (
        <Card>
          <EmptyState icon={Lock} title="Your role cannot submit payments">
            Admins and clerks can. An admin can change your role.
          </EmptyState>
        </Card>
      ) : partners.length === 0 ? (
        <Card>
          <EmptyState
            icon={Handshake}
            title="You have no active agreement yet"
            actions={<LinkButton href="/partners">See your partners</LinkButton>}
          >
            A payment needs an agreement that both sides have accepted.
          </EmptyState>
        </Card>
      ) : (
        <PaymentForm
          key={`${actor.organizationId} ${invoices}`}
          organizationId={actor.organizationId}
          partners={partners.map((partner) => ({ ...partner, ...options.get(partner.agreementId) }))}
          agreementId={agreement}
          ticked={ticked}
        />
      )}
    </>
  )
}
