import { inTransaction, type Context } from '@/lib/context'
import { conflict, notFound } from '@/lib/core/app-error'
import { authorize, type Actor } from '@/lib/identity/actor'
import { findOwnAccountToTest } from './describe-prenote'
import { insertPrenotes } from './queue-prenotes'

/** Tests the same account again after a return, for a cause that was put right at its bank. Either side may ask. */
export function resendPrenote(context: Context, actor: Actor, agreementId: string): Promise<void> {
  return inTransaction(context, async (tx) => {
    const account = await findOwnAccountToTest(tx, actor, agreementId)
    if (!account) throw notFound('prenote')
    authorize(actor, 'approve')
    if ((await insertPrenotes(tx, [account])) === 0)
      throw conflict(
        'prenote_stands',
        'This account has a prenote that was not returned, so it needs no other.',
      )
  })
}
