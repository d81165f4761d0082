import { inTransaction, type Context } from '@/lib/context'
import { parseInput } from '@/lib/core/parse-input'
import { authorize, type Actor } from '@/lib/identity/actor'
import { lockBank } from '@/lib/origination/lock-bank'
import { bankProfile } from './bank-profile'
import { saveBank } from './save-bank'

/** A bank's admin changes how and when its files are made. Files already made stay as they are. */
export async function changeBankProfile(context: Context, actor: Actor, input: unknown): Promise<void> {
  authorize(actor, 'manage', 'bank')
  const profile = parseInput(bankProfile, input)
  await inTransaction(context, async (tx) => {
    const { id, routingNumber } = await lockBank(tx, actor.organizationId)
    await saveBank(tx, actor, id, { ...profile, routingNumber })
  })
}
