import { z } from 'zod'
import { inTransaction, type Context } from '@/lib/context'
import { conflict } from '@/lib/core/app-error'
import { parseInput } from '@/lib/core/parse-input'
import { authorize, type Actor } from '@/lib/identity/actor'
import { acceptOriginator } from '@/lib/partners/accept-originator'
import { lockCustomer } from './customers'
import { typedTerms } from './originator-terms'
import { tellOriginator } from './tell-originator'

const acceptance = typedTerms.and(
  z.object({ isKnown: z.literal('on', 'Confirm that you know this company and its account.') }),
)

/** Makes a company that waits an Originator at the actor's bank. */
export async function acceptCustomer(
  context: Context,
  actor: Actor,
  id: string,
  input: unknown,
): Promise<void> {
  authorize(actor, 'manage', 'bank')
  const terms = parseInput(acceptance, input)
  const bankId = actor.organizationId
  await inTransaction(context, async (tx) => {
    const customer = await lockCustomer(tx, bankId, id)
    if (customer.originator) {
      throw conflict('already_accepted', 'This company has already been accepted. Reload to see its terms.')
    }
    await acceptOriginator(tx, actor, { ...terms, organizationId: customer.id, bankId })
    await tellOriginator(tx, actor, customer.id, 'accepted')
  })
}
