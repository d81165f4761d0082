'use client'

import { Plus } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { InvitationLink } from '@/components/identity/invitation-link'
import { ActionForm, type FormAction } from '@/components/ui/action-form'
import { RadioCards } from '@/components/ui/choices'
import { Dialog, DialogFooter } from '@/components/ui/dialog'
import { Field, Input } from '@/components/ui/field'
import { SubmitButton } from '@/components/ui/submit-button'
import { LIMITS } from '@/lib/core/limits'
import { ROLE_OPTIONS } from './role-words'

/** `action` gives the link. */
export function InviteDialog({ action }: { action: FormAction<string> }): ReactNode {
  const [url, setUrl] = useState<string>()
  return (
    <Dialog
      label={
        <>
          <Plus aria-hidden />
          Invite a colleague
        </>
      }
      variant="primary"
      title={url ? 'Send them this link' : 'Invite a colleague'}
      description={`Remitbox sends no e-mail: you pass the link on. Whoever holds it can join, once, within ${LIMITS.invitationDays} days.`}
      onOpenChange={() => setUrl(undefined)}
    >
      {url ? (
        <div className="flex flex-col gap-4">
          <InvitationLink url={url} />
          <DialogFooter closeLabel="Done" />
        </div>
      ) : (
        <ActionForm action={action} keepOpen onSuccess={setUrl}>
          <Field name="email" label="E-mail" hint="They will sign in with this address.">
            <Input type="email" autoComplete="off" required />
          </Field>
          <RadioCards name="role" label="Role" defaultValue="clerk" options={ROLE_OPTIONS} />
          <DialogFooter>
            <SubmitButton>Make the link</SubmitButton>
          </DialogFooter>
        </ActionForm>
      )}
    </Dialog>
  )
}
