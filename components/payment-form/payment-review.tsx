'use client'

import { useEffect, useRef, type ReactNode } from 'react'
import { LinesTable } from '@/components/payments/lines-table'
import { Alert } from '@/components/ui/alert'
import { Button } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { DescriptionList, Detail } from '@/components/ui/description-list'
import { SubmitButton } from '@/components/ui/submit-button'
import { bankingDayOnOrAfter } from '@/lib/core/banking-calendar'
import { formatDate, formatInstant } from '@/lib/core/dates'
import { formatCents } from '@/lib/core/money'
import { countOf } from '@/lib/core/text'
import { ApprovalNotice } from './approval-notice'
import { earliestDateOf } from './draft-options'
import type { CheckedPayment } from './draft-payment'
import { describeMovement, needsBuyersApproval } from './partner-words'

const LINES_SHOWN = 100

interface PaymentReviewProps {
  payment: CheckedPayment
  pending: boolean
  /** Why the last try got no answer. */
  failure?: string
  onBack: () => void
}

function describeDate(payment: CheckedPayment): string {
  const { date = '', sameDay } = payment
  const earliestDate = earliestDateOf({ ...payment, date })
  if (sameDay) return `Today, ${formatDate(earliestDate)}, by Same Day ACH`
  if (!date) return `${formatDate(earliestDate)}, the earliest`
  if (date < earliestDate) return `${formatDate(earliestDate)}, since ${formatDate(date)} is too soon`
  const open = bankingDayOnOrAfter(date)
  return open === date
    ? formatDate(date)
    : `${formatDate(open)}, since banks are closed on ${formatDate(date)}`
}

export function PaymentReview({ payment, pending, failure, onBack }: PaymentReviewProps): ReactNode {
  const { partner, lines, telephone } = payment
  const amount = formatCents(payment.amountCents)
  const heading = useRef<HTMLHeadingElement>(null)
  // The heading and not the button, so that one Enter too many orders no money.
  useEffect(() => heading.current?.focus(), [])
  const action = partner.side === 'buyer' ? `Pay ${amount}` : `Collect ${amount}`

  return (
    <div className="flex max-w-3xl flex-col gap-6">
      <Card>
        <div className="flex flex-col gap-5">
          <h2 ref={heading} tabIndex={-1} className="outline-none">
            <span className="block text-sm text-muted">Check before you submit. Nothing is paid yet. </span>
            <span className="text-3xl font-semibold tracking-tight tabular-nums">{amount}</span>{' '}
            <span className="text-lg">
              {partner.side === 'buyer' ? 'to' : 'from'} {partner.name}
            </span>
          </h2>
          <DescriptionList>
            <Detail label="Date">{describeDate(payment)}</Detail>
            <Detail label="How">{describeMovement(partner)}</Detail>
            <Detail label="By telephone">
              {telephone && `${telephone.givenBy}, ${formatInstant(new Date(telephone.givenAt))}`}
            </Detail>
            <Detail label="For">
              {lines.length > 0 ? countOf(lines.length, 'line') : 'On account, with no invoices'}
            </Detail>
            <Detail label="Reference">{payment.reference}</Detail>
            <Detail label="Memo">{payment.memo}</Detail>
          </DescriptionList>
          {!telephone && <ApprovalNotice partner={partner} />}
          {failure && <Alert tone="danger">{failure}</Alert>}
          <div className="flex flex-wrap gap-2">
            <SubmitButton pending={pending}>
              {needsBuyersApproval(partner) && !telephone ? 'Send for approval' : action}
            </SubmitButton>
            <Button disabled={pending} onClick={onBack}>
              Back to edit
            </Button>
          </div>
        </div>
      </Card>
      {lines.length > 0 && (
        <Card
          flush
          title="Remittance"
          description={
            lines.length > LINES_SHOWN && `The first ${LINES_SHOWN} of ${countOf(lines.length, 'line')}.`
          }
        >
          <LinesTable lines={lines.slice(0, LINES_SHOWN)} partial={lines.length > LINES_SHOWN} />
        </Card>
      )}
    </div>
  )
}
