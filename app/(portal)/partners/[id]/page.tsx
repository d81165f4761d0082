import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { orNotFound } from '@/app/_lib/or-not-found'
import { requireActor } from '@/app/_lib/session'
import { AgreementActs } from '@/components/partners/agreement-acts'
import { HistoryCard, VersionsCard } from '@/components/partners/agreement-history'
import { describeWaiting, namesOf, partnerOf } from '@/components/partners/agreement-words'
import { OriginationAlert } from '@/components/partners/origination-alert'
import { AGREEMENT_STATUS_WORDS } from '@/components/partners/partners-table'
import { ProposalCard } from '@/components/partners/proposal-card'
import { TermList } from '@/components/partners/term-list'
import { TermsExplained } from '@/components/partners/terms-explained'
import { PrenoteNotice } from '@/components/prenotes/prenote-notice'
import { Alert } from '@/components/ui/alert'
import { listHref } from '@/components/payables/payable-words'
import { Badge } from '@/components/ui/badge'
import { LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { PageHeader } from '@/components/ui/page-header'
import { MECHANISMS, otherSide } from '@/lib/core/mechanisms'
import { PARTNER_WORDS } from '@/lib/core/terms'
import { can } from '@/lib/identity/actor'
import { getAgreement, type Agreement } from '@/lib/partners/get-agreement'
import { loadAccounts } from '@/lib/partners/load-accounts'

export const metadata: Metadata = { title: 'Agreement' }

export default async function AgreementPage({
  params,
}: {
  params: Promise<{ id: string }>
}): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  const agreement = await orNotFound(getAgreement(context, actor, (await params).id))
  const { id, side, status, current, proposal } = agreement
  const { label, tone } = AGREEMENT_STATUS_WORDS[status]
  const canAgree = can(actor, 'agree')

  return (
    <>
      <PageHeader
        title={partnerOf(agreement)}
        badge={<Badge tone={tone}>{label}</Badge>}
        description={`Your ${PARTNER_WORDS[side].partner} · ${agreement[otherSide(side)].ediId}`}
        back={{ href: '/partners', label: 'Partners' }}
        actions={
          <>
            <AgreementActs agreement={agreement} canAgree={canAgree} />
            {current && (
              <LinkButton href={listHref(side, { partner: agreement[otherSide(side)].id })}>
                Open invoices
              </LinkButton>
            )}
            {status === 'active' && can(actor, 'submit') && (
              <LinkButton variant="primary" href={`/payments/new?agreement=${id}`}>
                {side === 'buyer' ? 'Pay' : 'Key a payment'}
              </LinkButton>
            )}
          </>
        }
      />
      <SuspensionAlert agreement={agreement} />
      {current && status !== 'ended' && <OriginationAlert agreement={agreement} version={current} />}
      <PrenoteNotice context={context} actor={actor} agreementId={id} />
      {proposal && (
        <ProposalCard
          key={proposal.id}
          agreement={agreement}
          proposal={proposal}
          accounts={await loadAccounts(context, actor.organizationId)}
          canAgree={canAgree}
        />
      )}
      {current && (
        <Card
          title={status === 'ended' ? 'Last terms' : 'Terms in force'}
          description={MECHANISMS[current.terms.mechanism].summary}
        >
          <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-2">
            <TermsExplained terms={current.terms} names={namesOf(agreement)} />
            <TermList version={current} />
          </div>
        </Card>
      )}
      <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-2">
        <VersionsCard agreement={agreement} />
        <HistoryCard agreement={agreement} />
      </div>
    </>
  )
}

function SuspensionAlert({ agreement }: { agreement: Agreement }): ReactNode {
  const { suspension, waiting } = agreement
  if (!suspension) return null
  const { name } = agreement[suspension.resumedBy]
  return (
    <Alert tone="warning" title={suspension.byReturn ? 'Suspended after a return' : `Suspended by ${name}`}>
      {suspension.reason && <p className="wrap-anywhere">{suspension.reason}</p>}
      <p>
        No payment is accepted or filed until an admin of {name} resumes it.
        {waiting.count > 0 && ` This holds back ${describeWaiting(waiting)}.`}
      </p>
    </Alert>
  )
}
