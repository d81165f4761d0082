import { keyPayment } from '../acts'
import type { CompanyKey } from '../cast'
import { everyDays, type Moment } from '../stage'

function keyed(
  buyer: CompanyKey,
  seller: CompanyKey,
  invoices: number,
  when: { day: number; time: string; payDay: number },
): Moment {
  const { day, time, payDay } = when
  return {
    day,
    time,
    play: (stage) => keyPayment(stage, buyer, stage.invent(buyer, seller, invoices, payDay)),
  }
}

/** The smaller buyers have no EDI software, and use the form. */
export const keyedPayments: Moment[] = [
  ...everyDays(3).map((day) => keyed('storybook', 'nonesuch', 2, { day, time: '09:05', payDay: day + 1 })),
  ...everyDays(7, -18).map((day) =>
    keyed('storybook', 'imaginary', 1, { day, time: '09:20', payDay: day + 2 }),
  ),
  ...everyDays(6, -19).map((day) =>
    keyed('daydream', 'nonesuch', 1, { day, time: '14:33', payDay: day + 2 }),
  ),
  keyed('storybook', 'nonesuch', 3, { day: -1, time: '15:02', payDay: 2 }),
  keyed('makebelieve', 'nonesuch', 2, { day: -2, time: '15:18', payDay: 9 }),
]
