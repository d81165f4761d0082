import Link from 'next/link'
import type { ReactNode } from 'react'
import { retryAction } from '@/app/(portal)/returns/actions'
import { Alert } from '@/components/ui/alert'
import { ConfirmAction } from '@/components/ui/confirm-action'
import type { Context } from '@/lib/context'
import { formatDate } from '@/lib/core/dates'
import { LIMITS } from '@/lib/core/limits'
import { MECHANISMS } from '@/lib/core/mechanisms'
import { formatCents } from '@/lib/core/money'
import { can, type Actor } from '@/lib/identity/actor'
import type { EntryDescription } from '@/lib/origination/describe-entries'
import type { PaymentStory } from '@/lib/payments/describe-payment'
import { previewRetry } from '@/lib/returns/retry-payment'
import { adviceFor, describeCode, isRetryable } from '@/lib/returns/return-codes'

interface PaymentReturnProps {
  context: Context
  actor: Actor
  payment: PaymentStory
  entries: readonly EntryDescription[]
}

/** Why a payment came back and what to do next. Until it does, its bank is offered the way to say so. */
export async function PaymentReturn({
  context,
  actor,
  payment,
  entries,
}: PaymentReturnProps): Promise<ReactNode> {
  const { id, role, returnCode } = payment
  if (payment.status !== 'returned' || !returnCode) {
    const live = entries.findLast(({ status }) => status === 'filed' || status === 'sent')
    if (role !== 'bank' || !live || !can(actor, 'submit')) return null
    return (
      <p className="text-sm text-muted">
        Has the receiving bank answered?{' '}
        <Link href={`/returns/new?entry=${live.id}`} className="link">
          Key a return or a change
        </Link>
      </p>
    )
  }

  const title = `Returned: ${describeCode(returnCode)}`
  if (role === 'bank' || payment.replacedById) return <Alert tone="danger" title={title} />
  const { direction } = MECHANISMS[payment.mechanism]
  const retry =
    role === 'seller' && direction === 'debit' && isRetryable(returnCode)
      ? await previewRetry(context, actor, id)
      : undefined
  return (
    <Alert
      tone="danger"
      title={title}
      actions={
        typeof retry === 'object' && (
          <ConfirmAction
            label="Retry"
            variant="primary"
            title="Retry this debit?"
            description={`${payment.buyer.name} is told now, and debited ${formatCents(payment.amountCents)} on ${formatDate(retry.effectiveDate)}. This is retry ${retry.attempt} of the ${LIMITS.retries} that Nacha’s rules allow.`}
            action={retryAction.bind(null, id)}
            confirmLabel="Retry the debit"
            success="Retry scheduled"
          />
        )
      }
    >
      {typeof retry === 'string' ? retry : adviceFor(role, returnCode, direction)}
    </Alert>
  )
}
