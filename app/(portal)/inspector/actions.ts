'use server'

import { redirect } from 'next/navigation'
import { runAction } from '@/app/_lib/action-result'
import { requireActor } from '@/app/_lib/session'
import type { ActionResult } from '@/components/ui/action-result'
import { eraseDroppedFile } from '@/lib/inspection/stored/drop-file'

export async function eraseFile(id: string): Promise<ActionResult<void>> {
  const { context, actor } = await requireActor()
  return runAction(async () => {
    await eraseDroppedFile(context, actor, String(id))
    redirect('/inspector')
  })
}
