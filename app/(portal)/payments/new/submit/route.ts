import { portalPost } from '@/app/_lib/portal-post'
import { jsonBody } from '@/app/api/v1/_lib/json-body'
import type { Receipt } from '@/components/payment-form/payment-receipt'
import { submitPayment } from '@/lib/intake/submit-payment'
import { describePayment } from '@/lib/payments/describe-payment'

export const POST = portalPost<Receipt>(async ({ context, actor, request, query }) => {
  const origin = { channel: 'portal', idempotencyKey: query.key } as const
  const { paymentId, isNew, warnings } = await submitPayment(context, actor, await jsonBody(request), origin)
  const { reference, status, pendingReason, amountCents, effectiveDate, holds } = await describePayment(
    context,
    actor,
    paymentId,
  )
  const holdReasons = holds.map(({ reason }) => reason)
  return {
    paymentId,
    isNew,
    warnings,
    reference,
    status,
    pendingReason,
    amountCents,
    effectiveDate,
    holdReasons,
  }
})
