import { FileDown } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  endAgreementAction,
  resumeAgreementAction,
  suspendAgreementAction,
} from '@/app/(portal)/partners/actions'
import { DownloadButton, LinkButton } from '@/components/ui/button'
import { ConfirmAction } from '@/components/ui/confirm-action'
import type { Agreement } from '@/lib/partners/get-agreement'
import { describeWaiting, partnerOf } from './agreement-words'
import { ReasonField } from './reason-field'

export function AgreementActs({
  agreement,
  canAgree,
}: {
  agreement: Agreement
  canAgree: boolean
}): ReactNode {
  const { id, status, side, current, proposal, suspension, waiting } = agreement
  if (!current) return null
  const canAct = canAgree && status !== 'ended'
  const ifWaiting = (sentence: string): string => (waiting.count > 0 ? sentence : 'No payment is waiting.')
  return (
    <>
      <DownloadButton href={`/partners/${id}/pdf?version=${current.version}`}>
        <FileDown aria-hidden />
        PDF
      </DownloadButton>
      {canAct && !proposal && <LinkButton href={`/partners/${id}/amend`}>Amend</LinkButton>}
      {canAct && status === 'active' && (
        <ConfirmAction
          label="Suspend"
          title="Suspend this agreement?"
          description={`No new payment is accepted until you resume it. ${ifWaiting(`This holds back ${describeWaiting(waiting)}, and cancels nothing.`)}`}
          action={suspendAgreementAction.bind(null, id)}
          confirmLabel="Suspend the agreement"
        >
          <ReasonField />
        </ConfirmAction>
      )}
      {canAct && suspension?.resumedBy === side && (
        <ConfirmAction
          label="Resume"
          variant="primary"
          title="Resume this agreement?"
          description={`Payments are accepted again. ${ifWaiting(`This frees ${describeWaiting(waiting)}. Any that fell due meanwhile go into the next bank file.`)}`}
          action={resumeAgreementAction.bind(null, id)}
          confirmLabel="Resume the agreement"
        />
      )}
      {canAct && (
        <ConfirmAction
          label="End"
          destructive
          title={`End your agreement with ${partnerOf(agreement)}?`}
          description={`This revokes the authorization, and cannot be undone. ${ifWaiting(`It cancels ${describeWaiting(waiting)}.`)} Payments already in a bank file go ahead.`}
          action={endAgreementAction.bind(null, id)}
          confirmLabel="End the agreement"
        >
          <ReasonField />
        </ConfirmAction>
      )}
    </>
  )
}
