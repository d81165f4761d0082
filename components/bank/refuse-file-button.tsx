import type { ReactNode } from 'react'
import type { FormAction } from '@/components/ui/action-form'
import { Alert } from '@/components/ui/alert'
import { Checkbox } from '@/components/ui/choices'
import { ConfirmAction } from '@/components/ui/confirm-action'
import { Field, Textarea } from '@/components/ui/field'
import { LIMITS } from '@/lib/core/limits'
import type { MailboxItem } from '@/lib/mailbox/mailbox-item'

export function RefuseFileButton({
  item,
  action,
}: {
  item: MailboxItem
  action: FormAction<void>
}): ReactNode {
  return (
    <ConfirmAction
      label="Refuse file"
      title="Refuse this file"
      description="Its payments go back in line for your next file, and their buyers and sellers are told. This cannot be undone."
      action={action}
      confirmLabel="Refuse"
      destructive
      success="File refused"
    >
      {item.status !== 'new' && (
        <Alert tone="warning">
          This file was {item.status}. If it went to the ACH network, refusing it makes every payment in it
          twice.
        </Alert>
      )}
      <Field name="reason" label="Reason" hint="Only your bank sees this. Leave out account numbers.">
        <Textarea required maxLength={LIMITS.refusalReasonChars} />
      </Field>
      <Checkbox
        name="neverReachedNetwork"
        required
        label="I attest that this file never reached the ACH network, and never will."
      />
    </ConfirmAction>
  )
}
