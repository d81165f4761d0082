'use server'

import { runAction } from '@/app/_lib/action-result'
import { enter } from '@/app/_lib/enter'
import { returnPath } from '@/app/_lib/return-path'
import type { ActionResult } from '@/components/ui/action-result'
import { acceptInvitation } from '@/lib/identity/accept-invitation'
import { choosePassword } from '@/lib/identity/choose-password'
import { createOperator } from '@/lib/identity/create-operator'
import { webContext } from '@/lib/runtime/web-context'

export async function signInAction(form: FormData): Promise<ActionResult<never>> {
  return runAction(() =>
    enter({ email: form.get('email'), password: form.get('password') }, returnPath(form.get('next'))),
  )
}

export async function setUpAction(form: FormData): Promise<ActionResult<never>> {
  return runAction(async () =>
    enter(await createOperator(webContext(), Object.fromEntries(form)), '/operator'),
  )
}

export async function choosePasswordAction(form: FormData): Promise<ActionResult<never>> {
  return runAction(async () => enter(await choosePassword(webContext(), Object.fromEntries(form)), '/'))
}

export async function joinAction(form: FormData): Promise<ActionResult<never>> {
  return runAction(async () => enter(await acceptInvitation(webContext(), Object.fromEntries(form)), '/'))
}
