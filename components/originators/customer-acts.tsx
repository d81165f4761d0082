import type { ReactNode } from 'react'
import {
  acceptCustomerAction,
  changeOriginatorAction,
  declineCustomerAction,
  restoreOriginatorAction,
  suspendOriginatorAction,
} from '@/app/(portal)/originators/actions'
import { Checkbox } from '@/components/ui/choices'
import { ConfirmAction } from '@/components/ui/confirm-action'
import { can, type Actor } from '@/lib/identity/actor'
import type { CustomerDetail } from '@/lib/originators/get-customer'
import { OriginatorFields } from './originator-fields'
import { ReasonField } from './reason-field'

export function CustomerActs({ actor, customer }: { actor: Actor; customer: CustomerDetail }): ReactNode {
  const { id, name, standing, originator } = customer
  const isAdmin = can(actor, 'manage')
  const shown = customer.accounts.filter(({ accountStanding }) => accountStanding !== 'declined')
  const shownField = (
    <input type="hidden" name="shown" value={shown.map(({ versionId }) => versionId).join(' ')} />
  )
  const endings = new Intl.ListFormat('en-US').format(shown.map(({ lastFour }) => lastFour))
  const covered =
    shown.length === 0
      ? 'Its accounts stay declined until you accept each one.'
      : `This covers the ${shown.length === 1 ? 'account' : 'accounts'} ending in ${endings}, and no other.`
  return (
    <>
      {standing === 'waiting' && isAdmin && (
        <ConfirmAction
          label="Decline"
          title={`Decline ${name}?`}
          description={`It leaves your waiting list, and you can still accept it later. ${covered}`}
          action={declineCustomerAction.bind(null, id)}
          confirmLabel="Decline the company"
          success="Company declined"
          destructive
        >
          {shownField}
          <ReasonField />
        </ConfirmAction>
      )}
      {!originator && isAdmin && (
        <ConfirmAction
          label="Accept"
          variant="primary"
          title={`Accept ${name} as an Originator`}
          description={`Its payments will go into your ACH files, and your bank warrants each entry. ${covered}`}
          action={acceptCustomerAction.bind(null, id)}
          confirmLabel="Accept the Originator"
          success="Originator accepted"
        >
          {shownField}
          <OriginatorFields originator={null} />
          <Checkbox
            name="isKnown"
            label="This company is our customer, these accounts are its own, and we have an origination agreement with it."
          />
        </ConfirmAction>
      )}
      {standing === 'accepted' && can(actor, 'originate') && (
        <ConfirmAction
          label="Suspend"
          title={`Suspend ${name}?`}
          description="No new payment can be originated for it at your bank, and what is scheduled stays out of your files. Files that are already made do not change."
          action={suspendOriginatorAction.bind(null, id)}
          confirmLabel="Suspend the Originator"
          success="Originator suspended"
          destructive
        >
          <ReasonField />
        </ConfirmAction>
      )}
      {standing === 'suspended' && isAdmin && (
        <ConfirmAction
          label="Restore"
          variant="primary"
          title={`Restore ${name}?`}
          description="Its payments that fell due in the meantime go into your next file."
          action={restoreOriginatorAction.bind(null, id)}
          confirmLabel="Restore the Originator"
          success="Originator restored"
        />
      )}
      {originator && isAdmin && (
        <ConfirmAction
          label="Change id or limits"
          title={`Company id and limits of ${name}`}
          description="Limits apply to payments submitted from now on."
          action={changeOriginatorAction.bind(null, id)}
          confirmLabel="Save"
          success="Originator saved"
        >
          <OriginatorFields originator={originator} />
        </ConfirmAction>
      )}
    </>
  )
}
