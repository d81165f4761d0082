import { eq } from 'drizzle-orm'
import { organizations } from '@/db/schema/organizations'
import type { Context } from '@/lib/context'
import { notFound } from '@/lib/core/app-error'
import { toEastern } from '@/lib/core/dates'
import { NETWORK_EDI_ID, splitEdiId } from '@/lib/core/edi-id'
import { writeOrders820 } from '@/lib/formats/x12/write-orders-820'
import { nextControlNumber } from '@/lib/mailbox/next-control-number'
import { inventPayment } from './invent-payment'

const BUYER = 'makebelieve'

const PAYMENTS = [
  { seller: 'nonesuch', invoices: 5 },
  { seller: 'figment', invoices: 1 },
  { seller: 'imaginary', invoices: 3 },
] as const

/** Above every serial and control number in the demo's history. */
const FIRST_NUMBER = 1000

/** A payment run from the demo's buyer that has never been seen before. It has no dates, so it is due at once. */
export async function makeSample820(context: Context): Promise<{ name: string; text: string }> {
  const [buyer] = await context.db.select().from(organizations).where(eq(organizations.provisionKey, BUYER))
  if (!buyer) throw notFound('demo company')
  const controlNumber = FIRST_NUMBER + (await nextControlNumber(context))
  const now = context.clock.now()
  const orders = PAYMENTS.map((payment, index) =>
    inventPayment({
      ...payment,
      buyer: BUYER,
      serial: controlNumber * PAYMENTS.length + index,
      today: toEastern(now).date,
    }),
  )
  const text = writeOrders820(orders, {
    sender: splitEdiId(buyer.ediId),
    receiver: NETWORK_EDI_ID,
    controlNumber,
    now,
  })
  return { name: `sample-820-${controlNumber}.edi`, text }
}
