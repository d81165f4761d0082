import type { ReactNode } from 'react'
import { renewLinkAction, withdrawLinkAction } from '@/app/(portal)/operator/organizations/actions'
import { InvitationLink } from '@/components/identity/invitation-link'
import { Card } from '@/components/ui/card'
import { ConfirmAction } from '@/components/ui/confirm-action'
import { Instant } from '@/components/ui/date'
import { Field, Input } from '@/components/ui/field'
import type { PendingInvitation } from '@/lib/identity/invitations'
import { publicUrl } from '@/lib/runtime/config'

interface FirstAdminCardProps {
  organizationId: string
  invitation?: PendingInvitation
}

export function FirstAdminCard({ organizationId, invitation }: FirstAdminCardProps): ReactNode {
  return (
    <Card
      title="Link for the first admin"
      description="Remitbox sends no e-mail. Pass the link on yourself: whoever holds it becomes the admin."
      actions={
        <>
          <ConfirmAction
            label="Make a new link"
            size="sm"
            title="Make a new link"
            description="Any earlier link stops working."
            action={renewLinkAction.bind(null, organizationId)}
            confirmLabel="Make the link"
            success="New link made"
          >
            <Field name="email" label="First admin’s e-mail">
              <Input type="email" autoComplete="off" defaultValue={invitation?.email} required />
            </Field>
          </ConfirmAction>
          {invitation?.path && (
            <ConfirmAction
              label="Withdraw"
              size="sm"
              variant="ghost"
              title="Withdraw the link?"
              description="It stops working at once. You can make another later."
              action={withdrawLinkAction.bind(null, organizationId)}
              confirmLabel="Withdraw the link"
              success="Link withdrawn"
              destructive
            />
          )}
        </>
      }
    >
      {invitation?.path ? (
        <div className="flex flex-col gap-2">
          <InvitationLink url={publicUrl() + invitation.path} />
          <p className="text-sm wrap-anywhere text-muted">
            For {invitation.email}. It works once, until <Instant at={invitation.expiresAt} />.
          </p>
        </div>
      ) : (
        <p className="wrap-anywhere">
          {invitation ? `The link for ${invitation.email} has expired.` : 'The link was withdrawn.'} Nobody
          can join until you make a new one.
        </p>
      )}
    </Card>
  )
}
