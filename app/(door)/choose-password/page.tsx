import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { ClosedDoor, Door } from '@/components/identity/door'
import { NewPasswordField } from '@/components/identity/new-password-field'
import { ActionForm } from '@/components/ui/action-form'
import { Field, Input } from '@/components/ui/field'
import { SubmitButton } from '@/components/ui/submit-button'
import { findLinkHolder } from '@/lib/identity/choose-password'
import { webContext } from '@/lib/runtime/web-context'
import { choosePasswordAction } from '../actions'

export const metadata: Metadata = { title: 'Choose a password' }

export default async function ChoosePasswordPage({
  searchParams,
}: {
  searchParams: SearchParams
}): Promise<ReactNode> {
  const { token = '' } = await readQuery(searchParams)
  const person = await findLinkHolder(webContext(), token)
  if (!person) return <ClosedDoor remedy="Ask whoever sent it for a new one." />

  return (
    <Door title="Choose a password" description={`Welcome, ${person.name}. This link works once.`}>
      <ActionForm action={choosePasswordAction}>
        <input type="hidden" name="token" value={token} />
        <Field name="email" label="E-mail">
          <Input type="email" autoComplete="username" value={person.email} readOnly />
        </Field>
        <NewPasswordField name="password" label="Password" />
        <SubmitButton className="mt-1">Save and sign in</SubmitButton>
      </ActionForm>
    </Door>
  )
}
