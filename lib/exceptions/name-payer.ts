import { z } from 'zod'
import type { Context } from '@/lib/context'
import { conflict, notFound } from '@/lib/core/app-error'
import { parseInput } from '@/lib/core/parse-input'
import { authorize, type Actor } from '@/lib/identity/actor'
import { identifyPayer } from '@/lib/receivables/decide-line'
import { listCustomers } from './list-customers'
import { onLockedLine } from './on-locked-line'

const payerInput = z.object({
  id: z.string(),
  customer: z.string('Choose a customer.').min(1, 'Choose a customer.'),
  /** The customer that the actor saw on the line, if any. */
  insteadOf: z.string().nullable().default(null),
})

/** Says which customer a line's receipt came from, and matches all its lines among that customer's invoices. */
export async function namePayer(context: Context, actor: Actor, input: unknown): Promise<void> {
  authorize(actor, 'applyCash', 'company')
  const { id, customer, insteadOf } = parseInput(payerInput, input)
  await onLockedLine(context, actor, id, async (tx, line) => {
    if (!(await listCustomers(tx, actor)).some((one) => one.id === customer)) throw notFound('customer')
    if (line.customer && ![insteadOf, customer].includes(line.customer.id))
      throw conflict(
        'line_changed',
        `A colleague has just said that this is ${line.customer.name}. Reload the page.`,
      )
    await identifyPayer(tx, actor, line.receiptId, customer)
  })
}
