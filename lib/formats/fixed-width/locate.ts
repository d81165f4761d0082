import type { OrderField } from '@/lib/core/payment-order'
import type { FoundPayment } from './batch'
import { PAYMENT, placeOf } from './layouts'

/** The place of a payment's field or line. Either party means the partner, the only one that a payment names. */
export function locateInBatch(payment: FoundPayment, field: OrderField | { line: number }): string {
  if (typeof field === 'object') return placeOf(payment.lineRecords[field.line] ?? payment.recordNumber)
  const { fields } = PAYMENT
  if (field === 'amount' || field === 'date' || field === 'reference')
    return placeOf(payment.recordNumber, fields[field])
  return placeOf(
    payment.recordNumber,
    payment.partnerName && !payment.partnerCode ? fields.partnerName : fields.partnerCode,
  )
}
