'use server'

import { runAction } from '@/app/_lib/action-result'
import { requireActor } from '@/app/_lib/session'
import type { ActionResult } from '@/components/ui/action-result'
import { actOnBatch } from '@/lib/payments/act-on-batch'
import type { BulkAct } from '@/lib/payments/bulk-act'
import type { BulkOutcome } from '@/lib/payments/bulk-outcome'
import { previewBulkAct, type BulkPreview, type PaymentSelection } from '@/lib/payments/preview-bulk-act'

export async function previewBulkAction(
  act: BulkAct,
  selection: PaymentSelection,
): Promise<ActionResult<BulkPreview>> {
  return runAction(async () => {
    const { context, actor } = await requireActor()
    return previewBulkAct(context, actor, { act, selection })
  })
}

export async function actOnBatchAction(
  act: BulkAct,
  ids: string[],
  reason: string,
): Promise<ActionResult<BulkOutcome>> {
  return runAction(async () => {
    const { context, actor } = await requireActor()
    return actOnBatch(context, actor, { act, ids, reason })
  })
}
