import { inTransaction, type Context } from '@/lib/context'
import { conflict } from '@/lib/core/app-error'
import { parseInput } from '@/lib/core/parse-input'
import { authorize, type Actor } from '@/lib/identity/actor'
import { acceptOriginator } from '@/lib/partners/accept-originator'
import { lockCustomer } from './customers'
import { withConfirmation, withShownAccounts } from './decision-input'
import { typedTerms } from './originator-terms'
import { loadShownAccounts, setAccountStanding } from './set-account-standing'
import { tellOriginator } from './tell-originator'

const acceptance = typedTerms.and(withConfirmation).and(withShownAccounts)

/** Makes a company an Originator at the actor's bank, with the waiting accounts that the bank was shown. */
export async function acceptCustomer(
  context: Context,
  actor: Actor,
  id: string,
  input: unknown,
): Promise<void> {
  authorize(actor, 'manage', 'bank')
  const { shown, ...terms } = parseInput(acceptance, input)
  const bankId = actor.organizationId
  await inTransaction(context, async (tx) => {
    const customer = await lockCustomer(tx, bankId, id)
    if (customer.originator) {
      throw conflict('already_accepted', 'This company has already been accepted. Reload to see its terms.')
    }
    await acceptOriginator(tx, actor, { ...terms, organizationId: customer.id, bankId })
    const accounts = await loadShownAccounts(tx, actor, customer.id, shown)
    const waiting = accounts.filter(({ accountStanding }) => accountStanding === 'waiting')
    await setAccountStanding(tx, actor, waiting, 'accepted')
    await tellOriginator(tx, actor, customer.id, 'accepted')
  })
}
