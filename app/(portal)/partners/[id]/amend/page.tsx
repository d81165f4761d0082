import type { Metadata } from 'next'
import { redirect } from 'next/navigation'
import type { ReactNode } from 'react'
import { orNotFound } from '@/app/_lib/or-not-found'
import { requireActor } from '@/app/_lib/session'
import { describeWaiting, partnerOf } from '@/components/partners/agreement-words'
import { AmendForm } from '@/components/partners/amend-form'
import { Alert } from '@/components/ui/alert'
import { PageHeader } from '@/components/ui/page-header'
import { can } from '@/lib/identity/actor'
import { getAgreement } from '@/lib/partners/get-agreement'
import { loadAccounts } from '@/lib/partners/load-accounts'
import { amendAgreementAction } from '../../actions'

export const metadata: Metadata = { title: 'Amend an agreement' }

export default async function AmendPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  const agreement = await orNotFound(getAgreement(context, actor, (await params).id))
  const { id, side, status, current, proposal, waiting } = agreement
  if (!current || proposal || status === 'ended' || !can(actor, 'agree')) redirect(`/partners/${id}`)
  const partner = partnerOf(agreement)

  return (
    <div className="flex max-w-3xl flex-col gap-6">
      <PageHeader
        title="Amend the agreement"
        description={`The present terms hold until ${partner} accepts the new ones.`}
        back={{ href: `/partners/${id}`, label: partner }}
      />
      <Alert title={waiting.count > 0 ? `You have ${describeWaiting(waiting)} with ${partner}` : undefined}>
        Once accepted, another mechanism or account cancels every payment that is not yet in a bank file. A
        lower limit cancels those above it, and dropping telephone authorization cancels those given by
        telephone. The rest go ahead.
      </Alert>
      <AmendForm
        current={current}
        side={side}
        partner={partner}
        accounts={await loadAccounts(context, actor.organizationId)}
        action={amendAgreementAction.bind(null, id)}
      />
    </div>
  )
}
