'use server'

import { redirect } from 'next/navigation'
import { z } from 'zod'
import { runAction } from '@/app/_lib/action-result'
import { requireActor } from '@/app/_lib/session'
import type { ActionResult } from '@/components/ui/action-result'
import type { Context } from '@/lib/context'
import { parseInput } from '@/lib/core/parse-input'
import { cleanText } from '@/lib/core/text'
import type { Actor } from '@/lib/identity/actor'
import { approvePayments, releasePayments } from '@/lib/payments/approve-payments'
import { cancelPayments } from '@/lib/payments/cancel-payments'
import { payAgain } from '@/lib/payments/pay-again'

const text = z.string().transform(cleanText)

/** An action is a public endpoint, so even its bound id is input. */
function actOn(
  id: string,
  act: (context: Context, actor: Actor, id: string) => Promise<unknown>,
): Promise<ActionResult<void>> {
  return runAction(async () => {
    const { context, actor } = await requireActor()
    await act(context, actor, parseInput(text, id))
  })
}

export async function approveAction(paymentId: string): Promise<ActionResult<void>> {
  return actOn(paymentId, (context, actor, id) => approvePayments(context, actor, [id]))
}

export async function releaseAction(paymentId: string): Promise<ActionResult<void>> {
  return actOn(paymentId, (context, actor, id) => releasePayments(context, actor, [id]))
}

export async function cancelAction(paymentId: string, data: FormData): Promise<ActionResult<void>> {
  return actOn(paymentId, (context, actor, id) =>
    cancelPayments(context, actor, [id], parseInput(text, data.get('reason') ?? '')),
  )
}

export async function payAgainAction(paymentId: string): Promise<ActionResult<void>> {
  return actOn(paymentId, async (context, actor, id) => {
    const made = await payAgain(context, actor, id)
    redirect(`/payments/${made.paymentId}`)
  })
}
