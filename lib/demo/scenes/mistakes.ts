import { cancelPayments } from '@/lib/payments/cancel-payments'
import { dropIn820, keyPayment } from '../acts'
import { clerkOf } from '../cast'
import type { Moment } from '../stage'

/** A payment that was called back in time, and a file that Remitbox refused. */
export const mistakes: Moment[] = [
  {
    day: -6,
    time: '12:15',
    async play(stage) {
      const id = await keyPayment(stage, 'makebelieve', stage.invent('makebelieve', 'nonesuch', 1, -2))
      stage.wait(70)
      const clerk = await stage.actor(clerkOf('makebelieve'))
      await cancelPayments(stage.context, clerk, [id], 'This invoice was already paid by check')
    },
  },
  {
    day: -2,
    time: '10:47',
    play(stage) {
      const unbalanced = stage.invent('makebelieve', 'imaginary', 3, 1)
      const toStranger = stage.invent('makebelieve', 'figment', 1, 1)
      return dropIn820(stage, 'makebelieve', 'extra-payments.edi', [
        { ...unbalanced, amountCents: unbalanced.amountCents + 9000 },
        { ...toStranger, seller: { name: 'Mirage Couriers', code: 'MC90' } },
      ])
    },
  },
]
