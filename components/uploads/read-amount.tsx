import type { ReactNode } from 'react'
import { Money } from '@/components/ui/money'
import { isAmountKnown, type ReadPayment } from '@/lib/intake/known-amount'

/** A payment's amount as its file gives it, or a dash if some of it could not be read. */
export function ReadAmount({ payment, className }: { payment: ReadPayment; className: string }): ReactNode {
  if (isAmountKnown(payment)) return <Money cents={payment.amountCents} className={className} />
  return (
    <span role="img" aria-label="Not known" className="text-muted">
      –
    </span>
  )
}
