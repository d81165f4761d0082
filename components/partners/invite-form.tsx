'use client'

import { useState, type ReactNode } from 'react'
import { InvitationLink } from '@/components/identity/invitation-link'
import { ActionForm, type FormAction } from '@/components/ui/action-form'
import { Button, LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { Field, Input } from '@/components/ui/field'
import { LIMITS } from '@/lib/core/limits'
import type { CurrentAccount } from '@/lib/partners/load-accounts'
import { OfferFields } from './offer-fields'

interface InviteFormProps {
  accounts: readonly CurrentAccount[]
  /** Gives the link. */
  action: FormAction<string>
}

export function InviteForm({ accounts, action }: InviteFormProps): ReactNode {
  const [url, setUrl] = useState<string>()
  if (url) {
    return (
      <Card
        title="Send them this link"
        description={`It works once, for ${LIMITS.partnerInvitationDays} days. Whoever opens it can become this partner, so send it only to an address that you know.`}
      >
        <InvitationLink url={url} />
        <div className="mt-4 flex flex-wrap gap-2">
          <Button onClick={() => setUrl(undefined)}>Invite another</Button>
          <LinkButton href="/partners/invitations">See all invitations</LinkButton>
        </div>
      </Card>
    )
  }
  return (
    <ActionForm
      action={action}
      success="The link is ready"
      onSuccess={setUrl}
      className="flex flex-col gap-6"
    >
      <OfferFields accounts={accounts} submitLabel="Make the link">
        <div className="grid gap-4 sm:grid-cols-2">
          <Field name="name" label="Company name">
            <Input required autoComplete="off" />
          </Field>
          <Field
            name="email"
            label="Their e-mail"
            optional
            hint="Remitbox sends no e-mail. You send the link."
          >
            <Input type="email" autoComplete="off" />
          </Field>
        </div>
      </OfferFields>
    </ActionForm>
  )
}
