import { z } from 'zod'
import type { Context } from '@/lib/context'
import { conflict } from '@/lib/core/app-error'
import { isIsoDate, toEastern } from '@/lib/core/dates'
import { parseInput } from '@/lib/core/parse-input'
import { authorize, type Actor } from '@/lib/identity/actor'
import { markAdviceFunded } from '@/lib/receivables/follow-payments'
import { onLockedLine } from './on-locked-line'

const NO_DATE = 'Give the day on which the money came.'

/** The money of remittance that came alone has reached the seller's bank, so its lines are posted. */
export async function recordMoney(context: Context, actor: Actor, input: unknown): Promise<void> {
  authorize(actor, 'applyCash', 'company')
  const today = toEastern(context.clock.now()).date
  const day = z
    .string(NO_DATE)
    .refine(isIsoDate, NO_DATE)
    .refine((text) => text <= today, 'That day has not come yet. Give today or an earlier day.')
  const { id, date } = parseInput(z.object({ id: z.string(), date: day }), input)
  await onLockedLine(context, actor, id, async (tx, { money, receipt }) => {
    if (money === 'received') throw conflict('already_received', 'This money has already been recorded.')
    if (money !== 'advised')
      throw conflict(
        'not_advised',
        'This money travels through Remitbox, and is posted when the bank sends it.',
      )
    await markAdviceFunded(tx, actor, [{ paymentId: receipt.paymentId!, date }])
  })
}
