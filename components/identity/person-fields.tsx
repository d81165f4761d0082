'use client'

import { useState, type ReactNode } from 'react'
import { RadioCards } from '@/components/ui/choices'
import { Field, Input } from '@/components/ui/field'
import { NewPasswordField } from './new-password-field'

const PEOPLE = [
  { value: 'new', label: 'I am new here' },
  { value: 'existing', label: 'I have a sign-in' },
]

/**
 * Who is following a link, for `personFields` to read. The person says whether they are new, since a page
 * that knew would tell the inviter too. A given `email` cannot be changed.
 */
export function PersonFields({ email }: { email?: string }): ReactNode {
  const [person, setPerson] = useState('new')
  return (
    <>
      <RadioCards
        name="person"
        label="Who you are"
        options={PEOPLE}
        defaultValue="new"
        onChange={setPerson}
      />
      <Field name="email" label="E-mail">
        <Input type="email" autoComplete="username" defaultValue={email} readOnly={Boolean(email)} required />
      </Field>
      {person === 'new' ? (
        <>
          <Field name="name" label="Your name">
            <Input autoComplete="name" required />
          </Field>
          <NewPasswordField name="password" label="Password" />
        </>
      ) : (
        <Field name="password" label="Password" hint="The one that you already use on this network.">
          <Input type="password" autoComplete="current-password" required />
        </Field>
      )}
    </>
  )
}
