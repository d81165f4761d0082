'use server'

import { z } from 'zod'
import { runAction } from '@/app/_lib/action-result'
import { requireActor } from '@/app/_lib/session'
import type { ActionResult } from '@/components/ui/action-result'
import { parseInput } from '@/lib/core/parse-input'
import { reversePayment, withdrawReversal } from '@/lib/reversals/reverse-payment'

export async function reverseAction(paymentId: string, data: FormData): Promise<ActionResult<void>> {
  return runAction(async () => {
    const { context, actor } = await requireActor()
    await reversePayment(context, actor, parseInput(z.string(), paymentId), { ground: data.get('ground') })
  })
}

export async function withdrawReversalAction(paymentId: string): Promise<ActionResult<void>> {
  return runAction(async () => {
    const { context, actor } = await requireActor()
    await withdrawReversal(context, actor, parseInput(z.string(), paymentId))
  })
}
