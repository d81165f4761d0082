import { releasePayments } from '@/lib/payments/approve-payments'
import { keyPayment } from '../acts'
import { adminOf } from '../cast'
import type { Moment } from '../stage'

/** The four mechanisms beside the hybrid one, and a telephone authorization. The last day leaves each open. */
export const mechanisms: Moment[] = [
  {
    day: -8,
    time: '10:20',
    async play(stage) {
      const id = await keyPayment(stage, 'figment', stage.invent('figment', 'nonesuch', 2, -6))
      stage.wait(75)
      await releasePayments(stage.context, await stage.actor(adminOf('nonesuch')), [id])
    },
  },
  {
    day: -6,
    time: '13:15',
    play: (stage) => keyPayment(stage, 'imaginary', stage.invent('imaginary', 'nonesuch', 3, -4)),
  },
  {
    day: -1,
    time: '11:30',
    async play(stage) {
      await keyPayment(stage, 'makebelieve', stage.invent('makebelieve', 'storybook', 2, 4))
      stage.wait(20)
      await keyPayment(stage, 'talltale', stage.invent('makebelieve', 'talltale', 1, 5))
      stage.wait(20)
      await keyPayment(stage, 'figment', stage.invent('figment', 'nonesuch', 3, 3))
    },
  },
  {
    day: -1,
    time: '16:40',
    async play(stage) {
      const telephone = {
        givenBy: 'Their payables manager',
        givenAt: stage.context.clock.now().toISOString(),
      }
      stage.wait(6)
      await keyPayment(stage, 'nonesuch', stage.invent('imaginary', 'nonesuch', 1, 4), { telephone })
    },
  },
]
