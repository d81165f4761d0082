import type { Metadata } from 'next'
import { redirect } from 'next/navigation'
import type { ReactNode } from 'react'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { ClosedDoor, Door } from '@/components/identity/door'
import { NewPasswordField } from '@/components/identity/new-password-field'
import { ActionForm } from '@/components/ui/action-form'
import { Field, Input } from '@/components/ui/field'
import { SubmitButton } from '@/components/ui/submit-button'
import { hasOperator } from '@/lib/identity/has-operator'
import { findLink } from '@/lib/identity/one-time-links'
import { webContext } from '@/lib/runtime/web-context'
import { setUpAction } from '../actions'

export const metadata: Metadata = { title: 'Set up' }

export default async function SetupPage({
  searchParams,
}: {
  searchParams: SearchParams
}): Promise<ReactNode> {
  const { token = '' } = await readQuery(searchParams)
  const context = webContext()
  if (await hasOperator(context)) redirect('/sign-in')
  if (!(await findLink(context, 'setup', token)))
    return <ClosedDoor remedy="Start Remitbox again, and it prints one that works." />

  return (
    <Door
      title="Set up your network"
      description="Create the operator's sign-in. The operator runs the network, and cannot see or move payments. To pay or be paid, you will use another e-mail address."
    >
      <ActionForm action={setUpAction}>
        <input type="hidden" name="token" value={token} />
        <Field name="name" label="Your name">
          <Input autoComplete="name" required autoFocus />
        </Field>
        <Field name="email" label="E-mail">
          <Input type="email" autoComplete="username" required />
        </Field>
        <NewPasswordField name="password" label="Password" />
        <SubmitButton className="mt-1">Create the operator</SubmitButton>
      </ActionForm>
    </Door>
  )
}
