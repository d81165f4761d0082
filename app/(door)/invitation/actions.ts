'use server'

import { redirect } from 'next/navigation'
import { runAction } from '@/app/_lib/action-result'
import { enter } from '@/app/_lib/enter'
import { currentViewer, requireViewer } from '@/app/_lib/session'
import type { ActionResult } from '@/components/ui/action-result'
import { notFound } from '@/lib/core/app-error'
import { switchOrganization } from '@/lib/identity/switch-organization'
import { actorOf } from '@/lib/identity/viewer'
import { acceptOffer, joinByOffer } from '@/lib/partners/invitations/accept-offer'
import { webContext } from '@/lib/runtime/web-context'

export async function joinByOfferAction(form: FormData): Promise<ActionResult<never>> {
  return runAction(async () => {
    const input = Object.fromEntries(form)
    const { agreementId, organizationId } = await joinByOffer(webContext(), await currentViewer(), input)
    return enter({ email: input.email, password: input.password, organizationId }, `/partners/${agreementId}`)
  })
}

/** For the company that the page named, whichever one the person is acting for by now. */
export async function acceptOfferAction(
  organizationId: string,
  form: FormData,
): Promise<ActionResult<never>> {
  const viewer = await requireViewer()
  return runAction(async () => {
    const actor = actorOf({
      ...viewer,
      organization: viewer.memberships.find(({ id }) => id === organizationId),
    })
    if (!actor) throw notFound('organization')
    const agreementId = await acceptOffer(webContext(), actor, Object.fromEntries(form))
    await switchOrganization(webContext(), viewer, organizationId)
    return redirect(`/partners/${agreementId}`)
  })
}
