import { NETWORK_EDI_ID, splitEdiId } from '@/lib/core/edi-id'
import { writeOrders820, type OrderToPay } from '@/lib/formats/x12/write-orders-820'
import { submitUpload } from '@/lib/intake/decide-draft'
import { getUpload } from '@/lib/intake/get-upload'
import type { PaymentInput } from '@/lib/intake/payment-input'
import { processNextUpload } from '@/lib/intake/process-next-upload'
import { receiveUpload } from '@/lib/intake/receive-upload'
import { submitPayment } from '@/lib/intake/submit-payment'
import type { Content } from '@/lib/storage/blobs'
import { clerkOf, COMPANIES, type CompanyKey, type OrganizationKey } from './cast'
import { demoEdiId } from './network'
import type { Stage } from './stage'

export async function dropIn820(
  stage: Stage,
  buyer: CompanyKey,
  name: string,
  orders: OrderToPay[],
): Promise<void> {
  const text = writeOrders820(orders, {
    sender: splitEdiId(demoEdiId(buyer)),
    receiver: NETWORK_EDI_ID,
    controlNumber: stage.nextSerial(),
    now: stage.context.clock.now(),
  })
  await dropIn(stage, buyer, name, [text])
}

/** A clerk drops a file into the portal, reads the preview, and submits it if it can be. */
export async function dropIn(
  stage: Stage,
  sender: OrganizationKey,
  name: string,
  content: Content,
): Promise<void> {
  const { context } = stage
  const clerk = await stage.actor(clerkOf(sender))
  const { id } = await receiveUpload(context, clerk, {
    name,
    content,
    channel: 'portal',
    draft: true,
  })
  await runWorker(stage)
  if ((await getUpload(context, clerk, id)).status !== 'draft') return
  stage.wait(3)
  await submitUpload(context, clerk, id)
  await runWorker(stage)
}

async function runWorker({ context }: Stage): Promise<void> {
  while (await processNextUpload(context));
}

/** A clerk on either side keys the payment into the form. Gives its id. */
export async function keyPayment(
  stage: Stage,
  company: CompanyKey,
  order: OrderToPay,
  options: Pick<PaymentInput, 'telephone'> = {},
): Promise<string> {
  const input: PaymentInput = {
    ...options,
    counterparty: (COMPANIES[company].name === order.buyer.name ? order.seller : order.buyer).name,
    reference: order.reference,
    date: order.effectiveDate,
    amountCents: order.amountCents,
    memo: order.memo,
    lines: order.lines.map(({ invoice, paidCents, grossCents, discountCents, adjustments }) => ({
      invoice,
      paidCents,
      grossCents,
      discountCents,
      adjustments,
    })),
  }
  const clerk = await stage.actor(clerkOf(company))
  return (await submitPayment(stage.context, clerk, input, { channel: 'portal' })).paymentId
}
