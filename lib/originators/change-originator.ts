import { inTransaction, type Context } from '@/lib/context'
import { notFound } from '@/lib/core/app-error'
import { parseInput } from '@/lib/core/parse-input'
import { authorize, type Actor } from '@/lib/identity/actor'
import { acceptOriginator } from '@/lib/partners/accept-originator'
import { lockCustomer } from './customers'
import { typedTerms } from './originator-terms'

/** Sets the company id and the limits. An entry that was filed keeps the company id that it had. */
export async function changeOriginator(
  context: Context,
  actor: Actor,
  id: string,
  input: unknown,
): Promise<void> {
  authorize(actor, 'manage', 'bank')
  const terms = parseInput(typedTerms, input)
  const bankId = actor.organizationId
  await inTransaction(context, async (tx) => {
    const customer = await lockCustomer(tx, bankId, id)
    if (!customer.originator) throw notFound('Originator')
    await acceptOriginator(tx, actor, { ...terms, organizationId: customer.id, bankId })
  })
}
