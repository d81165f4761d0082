'use server'

import { revalidatePath } from 'next/cache'
import { redirect } from 'next/navigation'
import { revokeSignIn } from '@/lib/identity/revoke-sign-in'
import { switchOrganization } from '@/lib/identity/switch-organization'
import { webContext } from '@/lib/runtime/web-context'
import { clearSignInCookie } from './auth'
import { currentViewer, requireViewer } from './session'

export async function switchOrganizationAction(organizationId: string): Promise<void> {
  await switchOrganization(webContext(), await requireViewer(), organizationId)
  revalidatePath('/', 'layout')
  redirect('/')
}

export async function signOutAction(): Promise<void> {
  const viewer = await currentViewer()
  if (viewer) await revokeSignIn(webContext(), viewer, viewer.signInId)
  await clearSignInCookie()
  redirect('/sign-in')
}
