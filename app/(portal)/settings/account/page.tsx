import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { switchOrganizationAction } from '@/app/_lib/account-actions'
import { requireViewer } from '@/app/_lib/session'
import { NewPasswordField } from '@/components/identity/new-password-field'
import { SettingsHeader } from '@/components/settings/settings-header'
import { ActionForm } from '@/components/ui/action-form'
import { Alert } from '@/components/ui/alert'
import { Badge } from '@/components/ui/badge'
import { Card } from '@/components/ui/card'
import { Instant } from '@/components/ui/date'
import { Field, Input } from '@/components/ui/field'
import { SubmitButton } from '@/components/ui/submit-button'
import { Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import { listSignIns, type SignIn } from '@/lib/identity/list-sign-ins'
import { actorOf, type Membership } from '@/lib/identity/viewer'
import { webContext } from '@/lib/runtime/web-context'
import { changePasswordAction, revokeSignInAction } from '../actions'

export const metadata: Metadata = { title: 'Your account' }

export default async function AccountPage(): Promise<ReactNode> {
  const viewer = await requireViewer()
  const signIns = await listSignIns(webContext(), viewer)
  const { name, email } = viewer.user

  return (
    <>
      <SettingsHeader actor={actorOf(viewer)} current="/settings/account" />
      {!viewer.organization && !viewer.isOperator && <NoOrganization memberships={viewer.memberships} />}
      <Card
        title="Password"
        description={`For ${name}, ${email}. Changing it signs you out everywhere else.`}
      >
        <ActionForm
          action={changePasswordAction}
          success="Password changed"
          resetOnSuccess
          className="grid gap-4 sm:grid-cols-2"
        >
          <input type="email" autoComplete="username" value={email} readOnly hidden />
          <Field name="currentPassword" label="Current password">
            <Input type="password" autoComplete="current-password" required />
          </Field>
          <NewPasswordField name="newPassword" label="New password" />
          <SubmitButton className="justify-self-start">Change password</SubmitButton>
        </ActionForm>
      </Card>
      <Card
        flush
        title="Where you are signed in"
        description="If you do not recognize one, sign it out and change your password."
      >
        <Table label="Your sign-ins">
          <TableHead>
            <Th>Browser</Th>
            <Th from="sm">Ends by itself</Th>
            <Th>
              <span className="sr-only">Actions</span>
            </Th>
          </TableHead>
          <tbody>
            {signIns.map((signIn) => (
              <SignInRow key={signIn.id} signIn={signIn} />
            ))}
          </tbody>
        </Table>
      </Card>
    </>
  )
}

function NoOrganization({ memberships }: { memberships: Membership[] }): ReactNode {
  const choices = memberships.map(({ id, name }) => (
    <form key={id} action={switchOrganizationAction.bind(null, id)}>
      <SubmitButton variant="secondary" size="sm">
        Act for {name}
      </SubmitButton>
    </form>
  ))
  return (
    <Alert tone="warning" title="You are not acting for an organization" actions={choices}>
      {choices.length > 0
        ? 'Choose one to go on.'
        : 'You are no longer a member of any. Ask the operator of this network to add you.'}
    </Alert>
  )
}

function SignInRow({ signIn }: { signIn: SignIn }): ReactNode {
  return (
    <Tr>
      <Td className="font-medium">
        {signIn.browser}
        <Subline>
          Since <Instant at={signIn.createdAt} />
        </Subline>
      </Td>
      <Td from="sm">
        <Instant at={signIn.expiresAt} />
      </Td>
      <Td numeric>
        {signIn.isCurrent ? (
          <Badge tone="info">This browser</Badge>
        ) : (
          <ActionForm
            action={revokeSignInAction.bind(null, signIn.id)}
            success="Signed out there"
            className=""
          >
            <SubmitButton variant="secondary" size="sm">
              Sign out
            </SubmitButton>
          </ActionForm>
        )}
      </Td>
    </Tr>
  )
}
