'use server'

import { runAction } from '@/app/_lib/action-result'
import { requireActor } from '@/app/_lib/session'
import type { ActionResult } from '@/components/ui/action-result'
import { confirmItem } from '@/lib/mailbox/confirm-item'
import { confirmItems, type Confirmed } from '@/lib/mailbox/confirm-items'
import { listPickUps, type PickUp } from '@/lib/mailbox/list-pick-ups'
import { planPickUp, type PickUpPlan, type PickUpRequest } from '@/lib/mailbox/plan-pick-up'

export async function confirmPickUp(itemId: string): Promise<ActionResult<void>> {
  const { context, actor } = await requireActor()
  return runAction(async () => {
    await confirmItem(context, actor, itemId)
  })
}

export async function readPickUps(itemId: string): Promise<ActionResult<PickUp[]>> {
  const { context, actor } = await requireActor()
  return runAction(() => listPickUps(context, actor, itemId))
}

export async function planPickUpAction(request: PickUpRequest): Promise<ActionResult<PickUpPlan>> {
  const { context, actor } = await requireActor()
  return runAction(() => planPickUp(context, actor, request))
}

export async function confirmItemsAction(ids: string[]): Promise<ActionResult<Confirmed>> {
  const { context, actor } = await requireActor()
  return runAction(() => confirmItems(context, actor, { ids }))
}
