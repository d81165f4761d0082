import type { ReactNode } from 'react'
import { Money } from '@/components/ui/money'
import type { IncomingTotal } from '@/lib/payments/summarize-incoming'

/** What is expected, and beneath it what still waits, so that the two are never read as one sum. */
export function IncomingAmounts({ total }: { total: IncomingTotal }): ReactNode {
  return (
    <>
      {(total.expectedCents !== 0 || total.waitingCents === 0) && (
        <Money cents={total.expectedCents} className="font-medium" />
      )}
      {total.waitingCents !== 0 && (
        <span className="block text-sm text-warning">
          <Money cents={total.waitingCents} /> waiting
        </span>
      )}
    </>
  )
}
