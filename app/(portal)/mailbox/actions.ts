'use server'

import { runAction } from '@/app/_lib/action-result'
import { requireActor } from '@/app/_lib/session'
import type { ActionResult } from '@/components/ui/action-result'
import { confirmItem } from '@/lib/mailbox/confirm-item'
import { listPickUps, type PickUp } from '@/lib/mailbox/list-pick-ups'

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
