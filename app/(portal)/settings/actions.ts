'use server'

import { runAction } from '@/app/_lib/action-result'
import { requireActor, requireViewer } from '@/app/_lib/session'
import type { ActionResult } from '@/components/ui/action-result'
import { changePassword } from '@/lib/identity/change-password'
import { changeRole } from '@/lib/identity/change-role'
import { createApiKey } from '@/lib/identity/create-api-key'
import { inviteColleague } from '@/lib/identity/invite-colleague'
import { removeMember } from '@/lib/identity/remove-member'
import { revokeApiKey } from '@/lib/identity/revoke-api-key'
import { revokeSignIn } from '@/lib/identity/revoke-sign-in'
import { withdrawInvitation } from '@/lib/identity/withdraw-invitation'
import { addOwnAccount } from '@/lib/partners/add-own-account'
import { changeSettings } from '@/lib/partners/change-settings'
import { publicUrl } from '@/lib/runtime/config'
import { webContext } from '@/lib/runtime/web-context'

export async function changeSettingsAction(form: FormData): Promise<ActionResult<void>> {
  const { context, actor } = await requireActor()
  return runAction(() => changeSettings(context, actor, Object.fromEntries(form)))
}

export async function changeRoleAction(userId: string, form: FormData): Promise<ActionResult<void>> {
  const { context, actor } = await requireActor()
  return runAction(() => changeRole(context, actor, { userId, role: form.get('role') }))
}

export async function removeMemberAction(userId: string): Promise<ActionResult<void>> {
  const { context, actor } = await requireActor()
  return runAction(() => removeMember(context, actor, userId))
}

export async function createApiKeyAction(form: FormData): Promise<ActionResult<{ secret: string }>> {
  const { context, actor } = await requireActor()
  return runAction(() => createApiKey(context, actor, Object.fromEntries(form)))
}

export async function revokeApiKeyAction(id: string): Promise<ActionResult<void>> {
  const { context, actor } = await requireActor()
  return runAction(() => revokeApiKey(context, actor, id))
}

export async function changePasswordAction(form: FormData): Promise<ActionResult<void>> {
  const viewer = await requireViewer()
  return runAction(() => changePassword(webContext(), viewer, Object.fromEntries(form)))
}

export async function revokeSignInAction(id: string): Promise<ActionResult<void>> {
  const viewer = await requireViewer()
  return runAction(() => revokeSignIn(webContext(), viewer, id))
}

/** Gives the link. */
export async function inviteColleagueAction(form: FormData): Promise<ActionResult<string>> {
  const { context, actor } = await requireActor()
  return runAction(
    async () => publicUrl() + (await inviteColleague(context, actor, Object.fromEntries(form))),
  )
}

export async function withdrawInvitationAction(id: string): Promise<ActionResult<void>> {
  const { context, actor } = await requireActor()
  return runAction(() => withdrawInvitation(context, actor, id))
}

export async function addAccountAction(form: FormData): Promise<ActionResult<string>> {
  const { context, actor } = await requireActor()
  return runAction(() => addOwnAccount(context, actor, Object.fromEntries(form)))
}
