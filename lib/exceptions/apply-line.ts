import { z } from 'zod'
import type { Context } from '@/lib/context'
import { conflict } from '@/lib/core/app-error'
import { LIMITS } from '@/lib/core/limits'
import { parseInput } from '@/lib/core/parse-input'
import { cleanText } from '@/lib/core/text'
import { authorize, type Actor } from '@/lib/identity/actor'
import { allocateLine } from '@/lib/receivables/decide-line'
import { onLockedLine, overtaken } from './on-locked-line'

const cents = z.int('Give a whole number of cents.').min(-LIMITS.lineCents).max(LIMITS.lineCents)

const split = z.object({
  shares: z
    .array(
      z.object({
        invoiceId: z.string().min(1).transform(cleanText),
        amountCents: cents.refine((amount) => amount !== 0, 'Give each invoice an amount, or leave it out.'),
      }),
    )
    .max(LIMITS.linesPerPayment),
  /** Stated, not worked out, so that nothing goes on account unseen. */
  onAccountCents: cents.default(0),
})

export type Split = z.input<typeof split>

/** A person's decision on an exception: so much to each invoice, and the rest on account. */
export async function applyLine(
  context: Context,
  actor: Actor,
  input: Split & { id: string },
): Promise<void> {
  authorize(actor, 'applyCash', 'company')
  const { id, shares, onAccountCents } = parseInput(split.extend({ id: z.string() }), input)
  await onLockedLine(context, actor, id, async (tx, line) => {
    if (line.state === 'matched' || line.state === 'resolved') throw await overtaken(tx, actor, line)
    if (!line.customer) throw conflict('payer_unknown', 'Say which customer this is before applying it.')
    const rest =
      onAccountCents !== 0 || shares.length === 0 ? [{ invoiceId: null, amountCents: onAccountCents }] : []
    await allocateLine(tx, actor, line, [...shares, ...rest])
  })
}
