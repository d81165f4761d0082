'use server'

import { runAction } from '@/app/_lib/action-result'
import { requireActor } from '@/app/_lib/session'
import type { ActionResult } from '@/components/ui/action-result'
import { runCutoff } from '@/lib/origination/run-cutoff'

/** Gives the mailbox items of the files that it made. */
export async function makeFileNow(): Promise<ActionResult<string[]>> {
  const { context, actor } = await requireActor()
  return runAction(async () => (await runCutoff(context, actor)).map(({ id }) => id))
}
