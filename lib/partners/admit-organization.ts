import { z } from 'zod'
import { inTransaction, type Context } from '@/lib/context'
import { invalid } from '@/lib/core/app-error'
import { parseInput } from '@/lib/core/parse-input'
import { checkRouting } from '@/lib/directory/check-routing'
import type { Operator } from '@/lib/identity/actor'
import { emailField, nameField } from '@/lib/identity/fields'
import { inviteFirstAdmin } from '@/lib/identity/first-admin'
import { createOrganization } from './create-organization'
import { routingNumberField } from './fields'
import { saveBank } from './save-bank'

const anyOrganization = z.object({ name: nameField, email: emailField })

const admission = z.discriminatedUnion(
  'kind',
  [
    anyOrganization.extend({ kind: z.literal('company') }),
    anyOrganization.extend({
      kind: z.literal('bank'),
      routingNumber: z.string('Give the routing number.').trim().pipe(routingNumberField),
    }),
  ],
  'Say whether it is a company or a bank.',
)

/** Puts an empty organization on the network, with a link for its first admin. Gives its id. */
export async function admitOrganization(
  context: Context,
  operator: Operator,
  input: unknown,
): Promise<string> {
  const wanted = parseInput(admission, input)
  if (wanted.kind === 'bank') {
    const { problem } = await checkRouting(context, wanted.routingNumber)
    if (problem) throw invalid([problem])
  }
  return inTransaction(context, async (tx) => {
    const id = await createOrganization(tx, operator, { kind: wanted.kind, name: wanted.name })
    if (wanted.kind === 'bank') await saveBank(tx, operator, id, { routingNumber: wanted.routingNumber })
    await inviteFirstAdmin(tx, operator, id, wanted.email)
    return id
  })
}
