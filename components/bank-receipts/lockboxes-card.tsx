import type { ReactNode } from 'react'
import { assignLockboxesAction } from '@/app/(portal)/originators/actions'
import { Card } from '@/components/ui/card'
import { ConfirmAction } from '@/components/ui/confirm-action'
import { Field, Input } from '@/components/ui/field'
import { listLockboxes } from '@/lib/bank-receipts/lockboxes'
import type { Context } from '@/lib/context'
import { can, type Actor } from '@/lib/identity/actor'
import type { Customer } from '@/lib/originators/customers'

interface LockboxesCardProps {
  context: Context
  actor: Actor
  customer: Customer
}

export async function LockboxesCard({ context, actor, customer }: LockboxesCardProps): Promise<ReactNode> {
  const numbers = (await listLockboxes(context, actor, customer.id)).join(', ')
  return (
    <Card
      title="Lockboxes"
      description="Checks that your lockbox files list under these numbers go to this customer."
      actions={
        can(actor, 'manage') && (
          <ConfirmAction
            label="Assign"
            size="sm"
            title={`Lockboxes of ${customer.name}`}
            description="It will see every receipt in these lockboxes, from your next file on."
            action={assignLockboxesAction.bind(null, customer.id)}
            confirmLabel="Save"
            success="Lockboxes saved"
          >
            <Field name="numbers" label="Lockbox numbers" hint="Put a comma between two." optional>
              <Input defaultValue={numbers} />
            </Field>
          </ConfirmAction>
        )
      }
    >
      <p className={numbers ? 'wrap-anywhere' : 'text-muted'}>{numbers || 'None assigned'}</p>
    </Card>
  )
}
