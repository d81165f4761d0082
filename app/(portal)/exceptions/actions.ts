'use server'

import { runAction } from '@/app/_lib/action-result'
import { requireActor } from '@/app/_lib/session'
import type { ActionResult } from '@/components/ui/action-result'
import { applyLine, type Split } from '@/lib/exceptions/apply-line'
import { listCandidates, type Candidates } from '@/lib/exceptions/list-candidates'
import { namePayer } from '@/lib/exceptions/name-payer'
import { recordMoney } from '@/lib/exceptions/record-money'
import { reopenLine } from '@/lib/exceptions/reopen-line'

export async function searchAction(id: string, q: string): Promise<ActionResult<Candidates>> {
  const { context, actor } = await requireActor()
  return runAction(() => listCandidates(context, actor, { id, q }))
}

export async function applyAction(id: string, split: Split): Promise<ActionResult> {
  const { context, actor } = await requireActor()
  return runAction(() => applyLine(context, actor, { ...split, id }))
}

export async function undoAction(id: string, decision: string): Promise<ActionResult> {
  const { context, actor } = await requireActor()
  return runAction(() => reopenLine(context, actor, { id, decision }))
}

export async function namePayerAction(
  id: string,
  insteadOf: string | null,
  data: FormData,
): Promise<ActionResult> {
  const { context, actor } = await requireActor()
  return runAction(() => namePayer(context, actor, { id, insteadOf, customer: data.get('customer') }))
}

export async function recordMoneyAction(id: string, data: FormData): Promise<ActionResult> {
  const { context, actor } = await requireActor()
  return runAction(() => recordMoney(context, actor, { id, date: data.get('date') }))
}
