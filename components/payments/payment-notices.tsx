import { Clock } from 'lucide-react'
import type { ReactNode } from 'react'
import { Alert } from '@/components/ui/alert'
import { LinkButton } from '@/components/ui/button'
import { formatDate, formatTime } from '@/lib/core/dates'
import type { PaymentStory } from '@/lib/payments/describe-payment'
import { originatingBankName } from './journey'

/** What holds a payment up, what took its place, and how long is left to stop it. */
export function PaymentNotices({
  payment,
  organizationId,
}: {
  payment: PaymentStory
  organizationId: string
}): ReactNode {
  const { holds, acts, filing, replacedById } = payment
  const canClear = acts.includes('approve') || acts.includes('release')
  return (
    <>
      {holds.map(({ id, kind, reason, ownerId, ownerName }) => {
        const isOurs = ownerId === organizationId
        const title = isOurs
          ? `Waiting for your ${kind}`
          : ownerName
            ? `Waiting for ${kind} by ${ownerName}`
            : 'Waiting for the account to be verified'
        return (
          <Alert key={id} tone="warning" title={title}>
            {reason} {isOurs && !canClear && kind !== 'release' && 'An admin or an approver can clear this.'}
          </Alert>
        )
      })}
      {replacedById && (
        <Alert
          title="This was paid again"
          actions={
            <LinkButton size="sm" href={`/payments/${replacedById}`}>
              See the new payment
            </LinkButton>
          }
        />
      )}
      {filing && acts.includes('cancel') && payment.status === 'scheduled' && (
        <p className="flex gap-2 text-sm text-muted">
          <Clock className="mt-0.5 size-4 shrink-0" aria-hidden />
          <span>
            You can cancel until {originatingBankName(payment)} puts this in a file:{' '}
            <span className="font-medium text-ink">
              {filing.time
                ? `${formatDate(filing.date)} at ${formatTime(filing.time)}`
                : `any time from ${formatDate(filing.date)}`}
            </span>
            {filing.time && ', or earlier if it makes one by hand'}.
          </span>
        </p>
      )}
    </>
  )
}
