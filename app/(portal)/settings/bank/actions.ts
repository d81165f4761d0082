'use server'

import { runAction } from '@/app/_lib/action-result'
import { requireActor } from '@/app/_lib/session'
import type { ActionResult } from '@/components/ui/action-result'
import { changeBankProfile } from '@/lib/partners/change-bank-profile'

export async function changeBankProfileAction(form: FormData): Promise<ActionResult<void>> {
  const { context, actor } = await requireActor()
  return runAction(() =>
    changeBankProfile(context, actor, {
      cutoffs: form.getAll('cutoffs').filter(Boolean),
      sameDayWindows: form.getAll('sameDayWindows').filter(Boolean),
      formats: form.getAll('formats'),
      immediateOrigin: form.get('immediateOrigin') || null,
      immediateDestination: form.get('immediateDestination') || null,
      lineEnding: form.get('lineEnding'),
      wantsBalancedFiles: form.has('wantsBalancedFiles'),
      fileNamePattern: form.get('fileNamePattern') || null,
      debitListFormat: form.get('debitListFormat') || null,
    }),
  )
}
