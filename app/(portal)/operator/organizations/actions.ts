'use server'

import { redirect } from 'next/navigation'
import { runAction } from '@/app/_lib/action-result'
import { requireOperator } from '@/app/_lib/session'
import type { ActionResult } from '@/components/ui/action-result'
import { renewFirstAdminLink, withdrawFirstAdminLink } from '@/lib/identity/first-admin'
import { admitOrganization } from '@/lib/partners/admit-organization'
import { renameOrganization } from '@/lib/partners/rename-organization'

export async function admitAction(form: FormData): Promise<ActionResult<never>> {
  const { context, operator } = await requireOperator()
  return runAction(async () => {
    const id = await admitOrganization(context, operator, Object.fromEntries(form))
    redirect(`/operator/organizations/${id}`)
  })
}

export async function renameAction(id: string, form: FormData): Promise<ActionResult<void>> {
  const { context, operator } = await requireOperator()
  return runAction(() => renameOrganization(context, operator, id, Object.fromEntries(form)))
}

export async function renewLinkAction(organizationId: string, form: FormData): Promise<ActionResult<void>> {
  const { context, operator } = await requireOperator()
  return runAction(() => renewFirstAdminLink(context, operator, { organizationId, email: form.get('email') }))
}

export async function withdrawLinkAction(organizationId: string): Promise<ActionResult<void>> {
  const { context, operator } = await requireOperator()
  return runAction(() => withdrawFirstAdminLink(context, operator, organizationId))
}
