import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { requireActor } from '@/app/_lib/session'
import { InvitationsCard } from '@/components/settings/invitations-card'
import { InviteDialog } from '@/components/settings/invite-dialog'
import { ROLE_OPTIONS, ROLE_WORDS } from '@/components/settings/role-words'
import { SettingsHeader } from '@/components/settings/settings-header'
import { Badge } from '@/components/ui/badge'
import { Card } from '@/components/ui/card'
import { RadioCards } from '@/components/ui/choices'
import { ConfirmAction } from '@/components/ui/confirm-action'
import { Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import { can } from '@/lib/identity/actor'
import { listInvitations } from '@/lib/identity/list-invitations'
import { listMembers, type Member } from '@/lib/identity/list-members'
import { changeRoleAction, inviteColleagueAction, removeMemberAction } from '../actions'

export const metadata: Metadata = { title: 'Members' }

export default async function MembersPage(): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  const members = await listMembers(context, actor)
  const canManage = can(actor, 'manage')
  const adminCount = members.filter(({ role }) => role === 'admin').length

  return (
    <>
      <SettingsHeader actor={actor} current="/settings/members" />
      <Card
        flush
        title="Members"
        description="A change counts from that person's next click."
        actions={canManage && <InviteDialog action={inviteColleagueAction} />}
      >
        <Table label="Members">
          <TableHead>
            <Th>Person</Th>
            <Th from="md">Role</Th>
            {canManage && (
              <Th>
                <span className="sr-only">Actions</span>
              </Th>
            )}
          </TableHead>
          <tbody>
            {members.map((member) => (
              <Tr key={member.id}>
                <Td>
                  <span className="mr-2 font-medium">{member.name}</span>
                  {member.id === actor.id && <Badge tone="info">You</Badge>}
                  {!member.hasPassword && <Badge tone="warning">No password yet</Badge>}
                  <Subline className="wrap-anywhere">{member.email}</Subline>
                  <Subline className="md:hidden">{ROLE_WORDS[member.role].label}</Subline>
                </Td>
                <Td from="md">
                  {ROLE_WORDS[member.role].label}
                  <Subline>{ROLE_WORDS[member.role].description}</Subline>
                </Td>
                {canManage && (
                  <Td numeric>
                    {member.role === 'admin' && adminCount === 1 ? (
                      <Subline>The only admin</Subline>
                    ) : (
                      <MemberActions member={member} />
                    )}
                  </Td>
                )}
              </Tr>
            ))}
          </tbody>
        </Table>
      </Card>
      {canManage && <InvitationsCard invitations={await listInvitations(context, actor)} />}
    </>
  )
}

function MemberActions({ member }: { member: Member }): ReactNode {
  const linksNote =
    member.role === 'admin'
      ? 'Pending invitations are withdrawn, since an admin could have copied their links.'
      : ''
  return (
    <div className="flex justify-end gap-1 max-sm:flex-col">
      <ConfirmAction
        label="Change role"
        size="sm"
        title={`Change the role of ${member.name}`}
        description={linksNote}
        action={changeRoleAction.bind(null, member.id)}
        confirmLabel="Save the role"
        success="Role saved"
      >
        <RadioCards name="role" label="Role" defaultValue={member.role} options={ROLE_OPTIONS} />
      </ConfirmAction>
      <ConfirmAction
        label="Remove"
        size="sm"
        variant="ghost"
        title={`Remove ${member.name}?`}
        description={`They lose access at once. Their payments stay, and so does any API key that they created. ${linksNote}`}
        action={removeMemberAction.bind(null, member.id)}
        confirmLabel="Remove the member"
        success="Member removed"
        destructive
      />
    </div>
  )
}
