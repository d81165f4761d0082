import type { ReactNode } from 'react'
import { acceptProposalAction, dropProposalAction } from '@/app/(portal)/partners/actions'
import { ActionForm } from '@/components/ui/action-form'
import { Alert } from '@/components/ui/alert'
import { Card } from '@/components/ui/card'
import { ConfirmAction } from '@/components/ui/confirm-action'
import { SubmitButton } from '@/components/ui/submit-button'
import { MECHANISMS } from '@/lib/core/mechanisms'
import type { Agreement, AgreementVersion } from '@/lib/partners/get-agreement'
import type { CurrentAccount } from '@/lib/partners/load-accounts'
import { describeWaiting, namesOf, partnerOf } from './agreement-words'
import { CodeField } from './code-field'
import { Consent } from './consent'
import { OriginationAlert } from './origination-alert'
import { OwnAccountField } from './own-account-field'
import { ReasonField } from './reason-field'
import { TermList } from './term-list'
import { TermsExplained } from './terms-explained'

interface ProposalCardProps {
  agreement: Agreement
  proposal: AgreementVersion
  accounts: readonly CurrentAccount[]
  canAgree: boolean
}

export function ProposalCard({ agreement, proposal, accounts, canAgree }: ProposalCardProps): ReactNode {
  const { id, side, current } = agreement
  const partner = partnerOf(agreement)
  const isOwn = proposal.proposedBy === side
  const what = current ? 'a change' : 'an agreement'
  const shown = <input type="hidden" name="versionId" value={proposal.id} />
  const drop = isOwn ? 'Withdraw' : 'Decline'
  return (
    <Card
      title={isOwn ? `You proposed ${what}` : `${partner} proposes ${what}`}
      description={`Version ${proposal.version} waits for ${isOwn ? partner : 'an admin of your company'}.${current ? ` Version ${current.version} holds until then.` : ''}`}
      actions={
        canAgree && (
          <ConfirmAction
            label={drop}
            title={`${drop} this proposal?`}
            description={`${partner} gets a notice. Either of you can propose again.`}
            action={dropProposalAction.bind(null, id)}
            confirmLabel={`${drop} the proposal`}
          >
            {shown}
            <ReasonField />
          </ConfirmAction>
        )
      }
    >
      <div className="grid grid-cols-1 gap-6 lg:grid-cols-2">
        <div className="flex flex-col gap-4">
          <p className="font-medium">{MECHANISMS[proposal.terms.mechanism].summary}</p>
          <TermsExplained terms={proposal.terms} names={namesOf(agreement)} />
        </div>
        <div className="flex flex-col gap-4">
          <TermList version={proposal} before={current} />
          {proposal.origination.standing !== current?.origination.standing && (
            <OriginationAlert agreement={agreement} version={proposal} />
          )}
          {current && <WaitingPayments agreement={agreement} />}
          {!isOwn && canAgree && (
            <ActionForm
              action={acceptProposalAction.bind(null, id)}
              success="Accepted"
              className="flex flex-col gap-4 border-t pt-4"
            >
              {shown}
              <OwnAccountField accounts={accounts} defaultId={proposal[side].account?.id} />
              <CodeField side={side} defaultValue={proposal[side].code} />
              <Consent mechanism={proposal.terms.mechanism} side={side} partner={partner} />
              <SubmitButton className="self-start">Accept</SubmitButton>
            </ActionForm>
          )}
        </div>
      </div>
    </Card>
  )
}

function WaitingPayments({ agreement: { waiting, atStake } }: { agreement: Agreement }): ReactNode {
  if (waiting.count === 0)
    return <p className="text-sm text-muted">No payment is waiting, so none would be cancelled.</p>
  if (atStake.count === 0) {
    return (
      <Alert>
        These terms leave {describeWaiting(waiting)} in place. Accepting with another account cancels all that
        wait.
      </Alert>
    )
  }
  return (
    <Alert tone="warning" title={`Accepting cancels ${describeWaiting(atStake)}`}>
      The new terms do not authorize {atStake.count === 1 ? 'it' : 'them'}.
      {atStake.count < waiting.count && ' The rest go ahead, unless it is accepted with another account.'}
    </Alert>
  )
}
