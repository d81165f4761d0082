'use server'

import { z } from 'zod'
import { runAction } from '@/app/_lib/action-result'
import { requireActor } from '@/app/_lib/session'
import type { ActionResult } from '@/components/ui/action-result'
import { parseInput } from '@/lib/core/parse-input'
import { resendPrenote } from '@/lib/prenotes/resend-prenote'

export async function resendPrenoteAction(agreementId: string): Promise<ActionResult<void>> {
  return runAction(async () => {
    const { context, actor } = await requireActor()
    await resendPrenote(context, actor, parseInput(z.string(), agreementId))
  })
}
