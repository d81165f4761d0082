'use server'

import { runAction } from '@/app/_lib/action-result'
import { requireActor } from '@/app/_lib/session'
import type { ActionResult } from '@/components/ui/action-result'
import { discardUpload, submitUpload } from '@/lib/intake/decide-draft'

export async function submitDraft(id: string): Promise<ActionResult> {
  const { context, actor } = await requireActor()
  return runAction(async () => {
    await submitUpload(context, actor, id)
  })
}

export async function discardDraft(id: string): Promise<ActionResult> {
  const { context, actor } = await requireActor()
  return runAction(async () => {
    await discardUpload(context, actor, id)
  })
}
