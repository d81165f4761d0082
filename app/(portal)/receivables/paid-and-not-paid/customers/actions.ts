'use server'

import { runAction } from '@/app/_lib/action-result'
import { requireActor } from '@/app/_lib/session'
import type { ActionResult } from '@/components/ui/action-result'
import { followCustomer, type FollowInput } from '@/lib/representatives/follow-customer'

export async function followCustomerAction(input: FollowInput): Promise<ActionResult<void>> {
  const { context, actor } = await requireActor()
  return runAction(() => followCustomer(context, actor, input))
}
