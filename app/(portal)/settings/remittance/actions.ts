'use server'

import { runAction } from '@/app/_lib/action-result'
import { requireActor } from '@/app/_lib/session'
import type { ActionResult } from '@/components/ui/action-result'
import type { RemittanceSettings } from '@/lib/core/remittance-settings'
import { showSample, type Sample } from '@/lib/mailbox/sample-remittance'
import { changeSettings } from '@/lib/partners/change-settings'

export async function saveRemittanceAction(settings: RemittanceSettings): Promise<ActionResult<void>> {
  const { context, actor } = await requireActor()
  return runAction(() => changeSettings(context, actor, settings))
}

export async function showSampleAction(settings: RemittanceSettings): Promise<ActionResult<Sample>> {
  const { context, actor } = await requireActor()
  return runAction(() => showSample(context, actor, settings))
}
