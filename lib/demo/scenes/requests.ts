import { approvePayments } from '@/lib/payments/approve-payments'
import { keyPayment } from '../acts'
import { APPROVER } from '../cast'
import type { Moment, Stage } from '../stage'

function request(stage: Stage, payDay: number, memo: string): Promise<string> {
  return keyPayment(stage, 'nonesuch', { ...stage.invent('makebelieve', 'nonesuch', 2, payDay), memo })
}

/** The seller's staff key a payment for their customer. One was approved, and one still waits. */
export const requests: Moment[] = [
  {
    day: -9,
    time: '11:04',
    async play(stage) {
      const id = await request(stage, -7, 'Two invoices missed in the last payment run')
      stage.wait(52)
      await approvePayments(stage.context, await stage.actor(APPROVER), [id])
    },
  },
  {
    day: -1,
    time: '14:10',
    play: (stage) => request(stage, 3, 'As agreed by telephone with your payables clerk'),
  },
]
