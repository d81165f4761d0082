'use server'

import { notFound, redirect } from 'next/navigation'
import { signInWith } from '@/app/_lib/auth'
import { returnPath } from '@/app/_lib/return-path'
import { currentViewer } from '@/app/_lib/session'
import { revokeSignIn } from '@/lib/identity/revoke-sign-in'
import { isDemo } from '@/lib/runtime/config'
import { webContext } from '@/lib/runtime/web-context'

export async function becomePersonaAction(persona: string, path: string): Promise<void> {
  if (!isDemo()) notFound()
  const previous = await currentViewer()
  if (!(await signInWith('demo', { persona }))) notFound()
  if (previous) await revokeSignIn(webContext(), previous, previous.signInId)
  redirect(returnPath(path))
}
