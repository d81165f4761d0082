'use server'

import { notFound, redirect } from 'next/navigation'
import { z } from 'zod'
import { runAction } from '@/app/_lib/action-result'
import { requireActor } from '@/app/_lib/session'
import type { ActionResult } from '@/components/ui/action-result'
import { parseInput } from '@/lib/core/parse-input'
import { simulateReturn } from '@/lib/demo/simulate-return'
import { keyReport } from '@/lib/returns/key-report'
import { dismissReturn, matchReturn } from '@/lib/returns/resolve-return'
import { retryPayment } from '@/lib/returns/retry-payment'
import { isDemo } from '@/lib/runtime/config'

export async function keyReportAction(data: FormData): Promise<ActionResult> {
  const { context, actor } = await requireActor()
  const input = Object.fromEntries(data)
  return runAction(async () => {
    if (!input.simulate) redirect(`/returns/${await keyReport(context, actor, input)}`)
    if (!isDemo()) notFound()
    redirect(`/bank-uploads/${(await simulateReturn(context, actor, input)).id}`)
  })
}

export async function matchAction(id: string, entry: string): Promise<ActionResult> {
  const { context, actor } = await requireActor()
  return runAction(() => matchReturn(context, actor, { id, entry }))
}

export async function dismissAction(id: string, data: FormData): Promise<ActionResult> {
  const { context, actor } = await requireActor()
  return runAction(() => dismissReturn(context, actor, { id, note: data.get('note') }))
}

export async function retryAction(paymentId: string): Promise<ActionResult> {
  const { context, actor } = await requireActor()
  return runAction(() => retryPayment(context, actor, parseInput(z.string(), paymentId)))
}
