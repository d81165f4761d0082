'use server'

import { runAction } from '@/app/_lib/action-result'
import { requireActor } from '@/app/_lib/session'
import type { ActionResult } from '@/components/ui/action-result'
import { refuseFile } from '@/lib/origination/refuse-file'
import { runCutoff } from '@/lib/origination/run-cutoff'

/** Gives the mailbox items of the files that it made. */
export async function makeFileNow(sameDay: boolean): Promise<ActionResult<string[]>> {
  const { context, actor } = await requireActor()
  return runAction(async () => (await runCutoff(context, actor, { sameDay })).map(({ id }) => id))
}

export async function refuseFileAction(itemId: string, form: FormData): Promise<ActionResult<void>> {
  const { context, actor } = await requireActor()
  const input = { reason: form.get('reason'), neverReachedNetwork: form.has('neverReachedNetwork') }
  return runAction(async () => void (await refuseFile(context, actor, itemId, input)))
}
