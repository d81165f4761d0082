'use server'

import { text } from 'node:stream/consumers'
import { redirect } from 'next/navigation'
import { runAction } from '@/app/_lib/action-result'
import { requireActor } from '@/app/_lib/session'
import type { InvitedMany } from '@/components/partners/invite-many-form'
import type { ActionResult } from '@/components/ui/action-result'
import { amendAgreement } from '@/lib/partners/amend-agreement'
import { acceptProposal, dropProposal } from '@/lib/partners/answer-proposal'
import { endAgreement } from '@/lib/partners/end-agreement'
import { inviteFromFile } from '@/lib/partners/invitations/invite-from-file'
import { invitePartner } from '@/lib/partners/invitations/invite-partner'
import { withdrawInvitation } from '@/lib/partners/invitations/withdraw-invitation'
import { writeLinksCsv } from '@/lib/partners/invitations/write-links-csv'
import { proposeAgreement } from '@/lib/partners/propose-agreement'
import { resumeAgreement } from '@/lib/partners/resume-agreement'
import { suspendAgreement } from '@/lib/partners/suspend-agreement'
import { publicUrl } from '@/lib/runtime/config'

export async function invitePartnerAction(form: FormData): Promise<ActionResult<string>> {
  const { context, actor } = await requireActor()
  return runAction(async () => publicUrl() + (await invitePartner(context, actor, Object.fromEntries(form))))
}

export async function inviteFromFileAction(form: FormData): Promise<ActionResult<InvitedMany>> {
  const { context, actor } = await requireActor()
  return runAction(async () => {
    const { file, ...fields } = Object.fromEntries(form)
    const bytes = new Uint8Array(file instanceof File ? await file.arrayBuffer() : [])
    const { invitations, newCount } = await inviteFromFile(context, actor, bytes, fields)
    const open = invitations.filter(({ path }) => path)
    const linksCsv = await text(writeLinksCsv(publicUrl(), [open]))
    return { newCount, knownCount: invitations.length - newCount, linksCsv }
  })
}

export async function withdrawInvitationAction(id: string): Promise<ActionResult<void>> {
  const { context, actor } = await requireActor()
  return runAction(() => withdrawInvitation(context, actor, id))
}

export async function proposeAgreementAction(form: FormData): Promise<ActionResult<never>> {
  const { context, actor } = await requireActor()
  return runAction(async () =>
    redirect(`/partners/${await proposeAgreement(context, actor, Object.fromEntries(form))}`),
  )
}

export async function amendAgreementAction(id: string, form: FormData): Promise<ActionResult<never>> {
  const { context, actor } = await requireActor()
  return runAction(async () => {
    await amendAgreement(context, actor, id, Object.fromEntries(form))
    return redirect(`/partners/${id}`)
  })
}

export async function acceptProposalAction(id: string, form: FormData): Promise<ActionResult<void>> {
  const { context, actor } = await requireActor()
  return runAction(() => acceptProposal(context, actor, id, Object.fromEntries(form)))
}

export async function dropProposalAction(id: string, form: FormData): Promise<ActionResult<void>> {
  const { context, actor } = await requireActor()
  return runAction(() => dropProposal(context, actor, id, Object.fromEntries(form)))
}

export async function suspendAgreementAction(id: string, form: FormData): Promise<ActionResult<void>> {
  const { context, actor } = await requireActor()
  return runAction(() => suspendAgreement(context, actor, id, Object.fromEntries(form)))
}

export async function endAgreementAction(id: string, form: FormData): Promise<ActionResult<void>> {
  const { context, actor } = await requireActor()
  return runAction(() => endAgreement(context, actor, id, Object.fromEntries(form)))
}

export async function resumeAgreementAction(id: string): Promise<ActionResult<void>> {
  const { context, actor } = await requireActor()
  return runAction(() => resumeAgreement(context, actor, id))
}
