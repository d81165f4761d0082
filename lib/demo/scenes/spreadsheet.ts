import { dropIn } from '../acts'
import { spreadsheetOf } from '../make-sample-spreadsheet'
import type { Moment } from '../stage'

/** Invoices that missed the payment run, paid from a spreadsheet. */
export const spreadsheet: Moment[] = [
  {
    day: -4,
    time: '14:05',
    play(stage) {
      const orders = [
        stage.invent('makebelieve', 'nonesuch', 3, -1),
        stage.invent('makebelieve', 'imaginary', 2, -1),
      ]
      return dropIn(stage, 'makebelieve', 'Late invoices.csv', spreadsheetOf(orders))
    },
  },
]
