'use client'

import { useEffect, useRef, type ReactNode } from 'react'
import { Alert } from '@/components/ui/alert'
import { Button, LinkButton } from '@/components/ui/button'
import { Day } from '@/components/ui/date'
import { DescriptionList, Detail } from '@/components/ui/description-list'
import { Money } from '@/components/ui/money'
import { PaymentStatusBadge } from '@/components/ui/status-badge'
import type { Submitted } from '@/lib/intake/admit-one'
import type { Partner } from '@/lib/partners/list-partners'
import type { Payment } from '@/lib/payments/payment-view'

export type Receipt = Submitted &
  Pick<Payment, 'reference' | 'status' | 'pendingReason' | 'amountCents' | 'effectiveDate'> & {
    holdReasons: string[]
  }

interface PaymentReceiptProps {
  receipt: Receipt
  partner: Partner
  /** The way on. */
  children: ReactNode
  /** Back to the same input, under a new idempotency key. */
  onRevise: () => void
}

function headline({ isNew, status, pendingReason }: Receipt): string {
  if (!isNew) return 'You already submitted this payment'
  if (pendingReason === 'approval') return 'Sent for approval'
  if (status === 'pending') return 'Submitted, and on hold'
  return status === 'scheduled' ? 'Payment scheduled' : 'Submitted'
}

export function PaymentReceipt({ receipt, partner, onRevise, children }: PaymentReceiptProps): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null)
  useEffect(() => heading.current?.focus(), [])
  return (
    <section className="card max-w-3xl overflow-clip">
      <div className="airmail h-1" />
      <div className="flex flex-col gap-5 p-4 sm:p-6">
        <h2 ref={heading} tabIndex={-1} className="text-xl font-semibold tracking-tight outline-none">
          {headline(receipt)}
        </h2>
        {!receipt.isNew && (
          <Alert
            title="It is a repeat, so nothing more will be paid"
            actions={
              <Button size="sm" onClick={onRevise}>
                Back to edit
              </Button>
            }
          >
            The first one is shown here. If you do mean to pay a second time, give it a new reference.
          </Alert>
        )}
        <DescriptionList>
          <Detail label="Amount">
            <Money cents={receipt.amountCents} className="font-semibold" />
          </Detail>
          <Detail label={partner.side === 'buyer' ? 'To' : 'From'}>{partner.name}</Detail>
          <Detail label="Date">
            <Day date={receipt.effectiveDate} />
          </Detail>
          <Detail label="Reference">{receipt.reference}</Detail>
          <Detail label="Status">
            <PaymentStatusBadge status={receipt.status} pendingReason={receipt.pendingReason} />
          </Detail>
        </DescriptionList>
        {receipt.holdReasons.length > 0 && (
          <Alert tone="warning" title="No money moves yet">
            {receipt.holdReasons.map((reason) => (
              <p key={reason}>{reason}</p>
            ))}
          </Alert>
        )}
        {receipt.warnings.map(({ message }, index) => (
          <Alert key={index} tone="warning">
            {message}
          </Alert>
        ))}
        <div className="flex flex-wrap gap-2">
          {children}
          <LinkButton href={`/payments/${receipt.paymentId}`}>View payment</LinkButton>
        </div>
      </div>
    </section>
  )
}
