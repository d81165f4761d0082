'use client'

import { Plus } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { ActionForm, type FormAction } from '@/components/ui/action-form'
import { Alert } from '@/components/ui/alert'
import { CopyButton } from '@/components/ui/copy-button'
import { Dialog, DialogFooter } from '@/components/ui/dialog'
import { Field, Input } from '@/components/ui/field'
import { SubmitButton } from '@/components/ui/submit-button'

/** Holds the secret only until the dialog closes. */
export function NewKeyDialog({ action }: { action: FormAction<{ secret: string }> }): ReactNode {
  const [secret, setSecret] = useState<string>()
  return (
    <Dialog
      label={
        <>
          <Plus aria-hidden />
          Create a key
        </>
      }
      variant="primary"
      title={secret ? 'Your new key' : 'Create an API key'}
      description="Whoever holds it can submit, approve and cancel payments for your organization."
      onOpenChange={() => setSecret(undefined)}
    >
      {secret ? (
        <div className="flex flex-col gap-4">
          <Alert tone="warning" title="Copy it now">
            Remitbox does not keep the key, so it cannot be shown again.
          </Alert>
          <div className="flex items-center gap-2 rounded-lg border bg-sunken py-1.5 pr-1.5 pl-3">
            <code className="min-w-0 flex-1 font-mono text-sm break-all select-all">{secret}</code>
            <CopyButton text={secret} label="Copy the key" />
          </div>
          <DialogFooter closeLabel="Done" />
        </div>
      ) : (
        <ActionForm action={action} keepOpen onSuccess={(key) => setSecret(key.secret)}>
          <Field
            name="name"
            label="Name"
            hint="The system that will use it. Its acts are recorded under this name."
          >
            <Input required autoComplete="off" placeholder="Accounting system" />
          </Field>
          <DialogFooter>
            <SubmitButton>Create the key</SubmitButton>
          </DialogFooter>
        </ActionForm>
      )}
    </Dialog>
  )
}
