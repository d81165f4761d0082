import type { ReactNode } from 'react'
import {
  acceptCustomerAction,
  changeOriginatorAction,
  restoreOriginatorAction,
  suspendOriginatorAction,
} from '@/app/(portal)/originators/actions'
import { Checkbox } from '@/components/ui/choices'
import { ConfirmAction } from '@/components/ui/confirm-action'
import { Field, Textarea } from '@/components/ui/field'
import { can, type Actor } from '@/lib/identity/actor'
import type { Customer } from '@/lib/originators/customers'
import { OriginatorFields } from './originator-fields'

export function CustomerActs({ actor, customer }: { actor: Actor; customer: Customer }): ReactNode {
  const { id, name, standing, originator } = customer
  const isAdmin = can(actor, 'manage')
  return (
    <>
      {standing === 'waiting' && isAdmin && (
        <ConfirmAction
          label="Accept"
          variant="primary"
          title={`Accept ${name} as an Originator`}
          description="Its payments will go into your ACH files, and your bank warrants each entry."
          action={acceptCustomerAction.bind(null, id)}
          confirmLabel="Accept the Originator"
          success="Originator accepted"
        >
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
          <Field name="reason" label="Reason" hint="The company will read this.">
            <Textarea required />
          </Field>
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
