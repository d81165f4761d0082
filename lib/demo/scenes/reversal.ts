import { listPayments } from '@/lib/payments/list-payments'
import { reversePayment } from '@/lib/reversals/reverse-payment'
import { keyPayment } from '../acts'
import { adminOf } from '../cast'
import type { Moment } from '../stage'

const REFERENCE = 'MM-KEYED-TWICE'

/** A customer keys a payment that it had already made. The seller notices the morning after, and sends it back. */
export const reversal: Moment[] = [
  {
    day: -9,
    time: '11:25',
    play: (stage) =>
      keyPayment(stage, 'makebelieve', {
        ...stage.invent('makebelieve', 'nonesuch', 1, -8),
        reference: REFERENCE,
      }),
  },
  {
    day: -7,
    time: '09:40',
    async play(stage) {
      const seller = await stage.actor(adminOf('nonesuch'))
      const { data } = await listPayments(stage.context, seller, { reference: REFERENCE })
      await reversePayment(stage.context, seller, data[0]!.id, { ground: 'duplicate' })
    },
  },
]
