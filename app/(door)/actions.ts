'use server'

import { redirect } from 'next/navigation'
import { runAction } from '@/app/_lib/action-result'
import { signInWith } from '@/app/_lib/auth'
import { returnPath } from '@/app/_lib/return-path'
import type { ActionResult } from '@/components/ui/action-result'
import { AppError } from '@/lib/core/app-error'
import { choosePassword } from '@/lib/identity/choose-password'
import { createOperator } from '@/lib/identity/create-operator'
import { webContext } from '@/lib/runtime/web-context'

async function enter(email: unknown, password: unknown, path: string): Promise<never> {
  if (await signInWith('password', { email, password })) redirect(path)
  throw new AppError(
    'unauthenticated',
    'sign_in_refused',
    'That e-mail address and password do not match. Check both and try again.',
  )
}

export async function signInAction(form: FormData): Promise<ActionResult<never>> {
  return runAction(() => enter(form.get('email'), form.get('password'), returnPath(form.get('next'))))
}

export async function setUpAction(form: FormData): Promise<ActionResult<never>> {
  return runAction(async () => {
    const { email, password } = await createOperator(webContext(), Object.fromEntries(form))
    return enter(email, password, '/operator')
  })
}

export async function choosePasswordAction(form: FormData): Promise<ActionResult<never>> {
  return runAction(async () => {
    const { email, password } = await choosePassword(webContext(), Object.fromEntries(form))
    return enter(email, password, '/')
  })
}
