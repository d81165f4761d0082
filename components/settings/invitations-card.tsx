import type { ReactNode } from 'react'
import { inviteColleagueAction, withdrawInvitationAction } from '@/app/(portal)/settings/actions'
import { ActionForm } from '@/components/ui/action-form'
import { Badge } from '@/components/ui/badge'
import { Card } from '@/components/ui/card'
import { ConfirmAction } from '@/components/ui/confirm-action'
import { CopyButton } from '@/components/ui/copy-button'
import { Instant } from '@/components/ui/date'
import { SubmitButton } from '@/components/ui/submit-button'
import { Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import type { PendingInvitation } from '@/lib/identity/invitations'
import { publicUrl } from '@/lib/runtime/config'
import { ROLE_WORDS } from './role-words'

export function InvitationsCard({ invitations }: { invitations: PendingInvitation[] }): ReactNode {
  if (invitations.length === 0) return null
  return (
    <Card flush title="Pending invitations" description="Only admins see these.">
      <Table label="Pending invitations">
        <TableHead>
          <Th>Invited</Th>
          <Th from="md">Works until</Th>
          <Th>
            <span className="sr-only">Actions</span>
          </Th>
        </TableHead>
        <tbody>
          {invitations.map(({ id, email, role, inviterName, expiresAt, path }) => (
            <Tr key={id}>
              <Td>
                <span className="mr-2 font-medium wrap-anywhere">{email}</span>
                {!path && <Badge tone="warning">Expired</Badge>}
                <Subline>
                  {ROLE_WORDS[role].label}, invited by {inviterName}
                </Subline>
              </Td>
              <Td from="md">
                <Instant at={expiresAt} />
              </Td>
              <Td numeric>
                <div className="flex justify-end gap-1 max-sm:flex-col">
                  {path ? (
                    <CopyButton text={publicUrl() + path} label="Copy link" showLabel />
                  ) : (
                    <ActionForm action={inviteColleagueAction} success="New link made">
                      <input type="hidden" name="email" value={email} />
                      <input type="hidden" name="role" value={role} />
                      <SubmitButton variant="secondary" size="sm">
                        Renew
                      </SubmitButton>
                    </ActionForm>
                  )}
                  <ConfirmAction
                    label="Withdraw"
                    size="sm"
                    variant="ghost"
                    title="Withdraw this invitation?"
                    description={`The link for ${email} stops working at once.`}
                    action={withdrawInvitationAction.bind(null, id)}
                    confirmLabel="Withdraw the invitation"
                    success="Invitation withdrawn"
                    destructive
                  />
                </div>
              </Td>
            </Tr>
          ))}
        </tbody>
      </Table>
    </Card>
  )
}
