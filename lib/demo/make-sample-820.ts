import { eq } from 'drizzle-orm'
import { organizations } from '@/db/schema/organizations'
import type { Context } from '@/lib/context'
import { notFound } from '@/lib/core/app-error'
import { NETWORK_EDI_ID, splitEdiId } from '@/lib/core/edi-id'
import { writeOrders820 } from '@/lib/formats/x12/write-orders-820'
import { inventSampleRun, SAMPLE_BUYER } from './invent-sample-run'

export async function makeSample820(context: Context): Promise<{ name: string; text: string }> {
  const [buyer] = await context.db
    .select()
    .from(organizations)
    .where(eq(organizations.provisionKey, SAMPLE_BUYER))
  if (!buyer) throw notFound('demo company')
  const { number, orders } = await inventSampleRun(context)
  const text = writeOrders820(orders, {
    sender: splitEdiId(buyer.ediId),
    receiver: NETWORK_EDI_ID,
    controlNumber: number,
    now: context.clock.now(),
  })
  return { name: `sample-820-${number}.edi`, text }
}
