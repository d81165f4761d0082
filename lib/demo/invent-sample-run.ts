import type { Context } from '@/lib/context'
import { toEastern } from '@/lib/core/dates'
import type { OrderToPay } from '@/lib/formats/x12/write-orders-820'
import { nextControlNumber } from '@/lib/mailbox/next-control-number'
import { inventPayment } from './invent-payment'

export const SAMPLE_BUYER = 'makebelieve'

const PAYMENTS = [
  { seller: 'nonesuch', invoices: 5 },
  { seller: 'figment', invoices: 1 },
  { seller: 'imaginary', invoices: 3 },
] as const

/** Above every serial and control number in the demo's history. */
const FIRST_NUMBER = 1000

/** A payment run from the demo's buyer that has never been seen before. It has no dates, so it is due at once. */
export async function inventSampleRun(context: Context): Promise<{ number: number; orders: OrderToPay[] }> {
  const number = FIRST_NUMBER + (await nextControlNumber(context))
  const today = toEastern(context.clock.now()).date
  const orders = PAYMENTS.map((payment, index) =>
    inventPayment({ ...payment, buyer: SAMPLE_BUYER, serial: number * PAYMENTS.length + index, today }),
  )
  return { number, orders }
}
