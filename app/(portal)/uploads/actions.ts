'use server'

import { redirect } from 'next/navigation'
import { runAction } from '@/app/_lib/action-result'
import { requireActor } from '@/app/_lib/session'
import type { ActionResult } from '@/components/ui/action-result'
import { discardUpload, submitUpload } from '@/lib/intake/decide-draft'
import type { ColumnChoice } from '@/lib/intake/sheets/column-choice'
import { mapColumns } from '@/lib/intake/sheets/map-columns'
import { previewColumns, type ColumnsPreview } from '@/lib/intake/sheets/preview-columns'
import { forgetMapping } from '@/lib/intake/sheets/saved-mappings'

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

export async function previewMapping(
  id: string,
  choice: ColumnChoice,
): Promise<ActionResult<ColumnsPreview>> {
  const { context, actor } = await requireActor()
  return runAction(() => previewColumns(context, actor, id, choice))
}

export async function saveColumns(id: string, choice: ColumnChoice): Promise<ActionResult> {
  const { context, actor } = await requireActor()
  return runAction(async () => {
    redirect(`/uploads/${(await mapColumns(context, actor, id, choice)).id}`)
  })
}

export async function forgetSavedMapping(id: string): Promise<ActionResult> {
  const { context, actor } = await requireActor()
  return runAction(() => forgetMapping(context, actor, id))
}
