import type { Metadata } from 'next'
import { redirect } from 'next/navigation'
import type { ReactNode } from 'react'
import { returnPath } from '@/app/_lib/return-path'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { currentViewer } from '@/app/_lib/session'
import { becomePersonaAction } from '@/app/demo/actions'
import { DemoSignIn } from '@/components/demo/demo-sign-in'
import { Door } from '@/components/identity/door'
import { ActionForm } from '@/components/ui/action-form'
import { Alert } from '@/components/ui/alert'
import { Field, Input } from '@/components/ui/field'
import { SubmitButton } from '@/components/ui/submit-button'
import { hasOperator } from '@/lib/identity/has-operator'
import { isDemo } from '@/lib/runtime/config'
import { webContext } from '@/lib/runtime/web-context'
import { signInAction } from '../actions'

export const metadata: Metadata = { title: 'Sign in' }

export default async function SignInPage({
  searchParams,
}: {
  searchParams: SearchParams
}): Promise<ReactNode> {
  const next = returnPath((await readQuery(searchParams)).next)
  if (await currentViewer()) redirect(next)

  if (isDemo()) {
    return (
      <Door
        title="Try the demo"
        description="Start as the buyer, and follow a payment to the seller and its bank. Everyone here is invented, and no money moves."
      >
        <DemoSignIn become={becomePersonaAction} />
        <div className="mt-6 border-t pt-6">
          <PasswordForm next={next} variant="secondary" />
        </div>
      </Door>
    )
  }
  return (
    <>
      <Door title="Sign in" description="To your mailbox for business payments.">
        <PasswordForm next={next} variant="primary" />
      </Door>
      {!(await hasOperator(webContext())) && (
        <Alert title="This network has no operator yet" className="w-full max-w-md">
          If you run it, open the set-up link that Remitbox printed when it started.
        </Alert>
      )}
    </>
  )
}

function PasswordForm({ next, variant }: { next: string; variant: 'primary' | 'secondary' }): ReactNode {
  return (
    <ActionForm action={signInAction}>
      <input type="hidden" name="next" value={next} />
      <Field name="email" label="E-mail">
        <Input type="email" autoComplete="username" required autoFocus={variant === 'primary'} />
      </Field>
      <Field name="password" label="Password">
        <Input type="password" autoComplete="current-password" required />
      </Field>
      <SubmitButton variant={variant} className="mt-1">
        Sign in
      </SubmitButton>
    </ActionForm>
  )
}
