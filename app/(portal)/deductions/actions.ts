'use server'

import { runAction } from '@/app/_lib/action-result'
import { requireActor } from '@/app/_lib/session'
import type { ActionResult } from '@/components/ui/action-result'
import { acceptDeductions } from '@/lib/deductions/accept-deductions'
import { disputeDeductions } from '@/lib/deductions/dispute-deductions'
import { reopenDeductions } from '@/lib/deductions/reopen-deductions'

export async function acceptAction(ids: string[]): Promise<ActionResult> {
  const { context, actor } = await requireActor()
  return runAction(() => acceptDeductions(context, actor, ids))
}

export async function disputeAction(ids: string[], data: FormData): Promise<ActionResult> {
  const { context, actor } = await requireActor()
  return runAction(() => disputeDeductions(context, actor, { ids, note: data.get('note') }))
}

export async function undoAction(ids: string[]): Promise<ActionResult> {
  const { context, actor } = await requireActor()
  return runAction(() => reopenDeductions(context, actor, ids))
}
