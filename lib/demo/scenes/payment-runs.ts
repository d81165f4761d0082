import { dropIn820 } from '../acts'
import { SUPPLIERS, type BuyerKey } from '../cast'
import { everyDays, type Moment } from '../stage'

function paymentRun(buyer: BuyerKey, day: number, time: string, daysAhead: number): Moment {
  return {
    day,
    time,
    play(stage) {
      const orders = SUPPLIERS[buyer].map((seller, index) =>
        stage.invent(buyer, seller, seller === 'figment' ? 1 : 3 + ((index - day) % 4), day + daysAhead),
      )
      return dropIn820(stage, buyer, `payment-run-${stage.dateOf(day)}.edi`, orders)
    },
  }
}

/** The larger buyers export an 820 from their accounting systems, some days before the money is to move. */
export const paymentRuns: Moment[] = [
  ...everyDays(4, -19).map((day) => paymentRun('makebelieve', day, '10:12', 3)),
  ...everyDays(5, -17).map((day) => paymentRun('talltale', day, '13:41', 3)),
  paymentRun('makebelieve', -1, '11:26', 5),
]
