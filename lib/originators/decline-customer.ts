import { inTransaction, type Context } from '@/lib/context'
import { conflict } from '@/lib/core/app-error'
import { parseInput } from '@/lib/core/parse-input'
import { authorize, type Actor } from '@/lib/identity/actor'
import { lockCustomer } from './customers'
import { withReason, withShownAccounts } from './decision-input'
import { loadShownAccounts, setAccountStanding } from './set-account-standing'
import { tellOriginator } from './tell-originator'

/** Takes a company off the waiting list of the actor's bank, by declining the accounts that the bank was shown. */
export async function declineCustomer(
  context: Context,
  actor: Actor,
  id: string,
  input: unknown,
): Promise<void> {
  authorize(actor, 'manage', 'bank')
  const { reason, shown } = parseInput(withReason.and(withShownAccounts), input)
  await inTransaction(context, async (tx) => {
    const customer = await lockCustomer(tx, actor.organizationId, id)
    if (customer.originator) {
      throw conflict('already_accepted', 'This company has already been accepted. Suspend it instead.')
    }
    const accounts = await loadShownAccounts(tx, actor, customer.id, shown)
    const open = accounts.filter(({ accountStanding }) => accountStanding !== 'declined')
    if (open.length === 0) return
    await setAccountStanding(tx, actor, open, 'declined', reason)
    await tellOriginator(tx, actor, customer.id, 'declined', reason)
  })
}
