import { inTransaction, type Context } from '@/lib/context'
import { randomCode } from '@/lib/core/ids'
import { LIMITS } from '@/lib/core/limits'
import { otherSide } from '@/lib/core/mechanisms'
import { shorten, toAscii } from '@/lib/core/text'
import type { Channel } from '@/lib/core/vocabulary'
import { recordEvents } from '@/lib/events/record-events'
import type { Actor } from '@/lib/identity/actor'
import { admitOne, type Submitted } from '@/lib/intake/admit-one'
import { lockParties } from '@/lib/partners/lock-parties'
import { refuseFreshDebit } from '@/lib/returns/plan-retry'
import { actOnPayments } from './act-on-payments'
import { sideOf } from './available-acts'
import { loadRemittances } from './load-remittances'
import { paymentEvent } from './payment-events'

/** A reference is used once, so the new payment gets the old one with a mark after it. */
function referenceAfter(reference: string): string {
  const mark = `-${randomCode(4)}`
  return shorten(toAscii(reference), LIMITS.referenceChars - mark.length) + mark
}

/** Makes a new payment with the lines of a cancelled or returned one. It is admitted like any other. */
export function payAgain(context: Context, actor: Actor, id: string): Promise<Submitted> {
  const channel: Channel = actor.kind === 'api_key' ? 'api' : 'portal'
  return inTransaction(context, async (outer) => {
    // Admission needs this lock, and it must come before the payment's.
    await lockParties(outer, [actor.organizationId])
    let submitted: Submitted | undefined
    await actOnPayments(outer, actor, { act: 'payAgain', ids: [id] }, async (tx, [earlier]) => {
      await refuseFreshDebit(tx, actor, earlier!)
      const [remittance] = await loadRemittances(tx, [id])
      const { reference, amountCents, memo, lines } = remittance!
      const senderSide = sideOf(actor.organizationId, earlier!)!
      submitted = await admitOne(
        tx,
        { actor, channel, replacesId: id },
        {
          location: 'payment',
          intent: 'pay',
          senderSide,
          counterparty: earlier![`${otherSide(senderSide)}Id`],
          reference: referenceAfter(reference),
          amountCents,
          memo,
          payer: {},
          payee: {},
          lines,
          problems: [],
        },
      )
      await recordEvents(tx, actor, [
        paymentEvent(earlier!, 'paid_again', { paymentId: submitted.paymentId }),
      ])
    })
    return submitted!
  })
}
