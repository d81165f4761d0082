import type { ReactNode } from 'react'
import { reverseAction, withdrawReversalAction } from '@/app/(portal)/payments/[id]/reversal-actions'
import { Alert } from '@/components/ui/alert'
import { RadioCards } from '@/components/ui/choices'
import { ConfirmAction } from '@/components/ui/confirm-action'
import type { Tone } from '@/components/ui/tone'
import type { Context } from '@/lib/context'
import { formatDate, formatTime } from '@/lib/core/dates'
import { formatCents } from '@/lib/core/money'
import { REVERSAL_GROUNDS } from '@/lib/core/reversal-grounds'
import { nameReturn } from '@/lib/formats/nacha/name-return'
import type { Actor } from '@/lib/identity/actor'
import type { Payment } from '@/lib/payments/payment-view'
import { describeReversal, type Opening, type Reversal } from '@/lib/reversals/describe-reversal'

const GROUND_OPTIONS = Object.entries(REVERSAL_GROUNDS).map(([value, { label, reason }]) => ({
  value,
  label,
  description: reason,
}))

/** One that was withdrawn or dropped changed nothing, so the timeline is enough. */
function tell(reversal: Reversal): { title: string; text: string; tone: Tone } | undefined {
  const { status, ground, lastDate, effectiveDate, returnCode, isOriginalReturned } = reversal
  const { reason } = REVERSAL_GROUNDS[ground]
  if (status === 'requested' && !isOriginalReturned) {
    const text = `${reason} It must reach the other bank by ${formatDate(lastDate)}. Do not also refund or return this payment.`
    return { tone: 'warning', title: "A reversal waits for the bank's next file", text }
  }
  if (status === 'filed' && isOriginalReturned) {
    const text =
      'The money may go back to the buyer twice. The originating bank must take it up with the other bank.'
    return { tone: 'danger', title: 'This was both reversed and returned', text }
  }
  if (status === 'filed') {
    const title = `Reversed, with the money going back on ${formatDate(effectiveDate!)}`
    return { tone: 'warning', title, text: `${reason} The other bank can still return a reversal.` }
  }
  if (status !== 'returned') return undefined
  const text = isOriginalReturned
    ? 'The payment itself was returned too, so the money has gone back once.'
    : 'The payment stands, and cannot be reversed again. The parties must settle it between them.'
  return { tone: 'warning', title: `The reversal was returned: ${nameReturn(returnCode!)}`, text }
}

function ReversalOffer({ payment, opening: { fileBy } }: { payment: Payment; opening: Opening }): ReactNode {
  return (
    <div className="flex flex-wrap items-center justify-between gap-3 text-sm text-muted">
      <p>
        Made in error? It can be reversed until the bank’s {fileBy.time ? 'cutoff' : 'last file'} on{' '}
        <span className="font-medium text-ink">
          {formatDate(fileBy.date)}
          {fileBy.time && ` at ${formatTime(fileBy.time)}`}
        </span>
        .
      </p>
      <ConfirmAction
        label="Reverse"
        size="sm"
        title="Reverse this payment?"
        description={`All ${formatCents(payment.amountCents)} goes back to ${payment.buyer.name}, and both parties are told why. The ACH rules allow this once, and only for these errors: never for a dispute.`}
        confirmLabel="Reverse payment"
        destructive
        success="The reversal waits for the bank's next file"
        action={reverseAction.bind(null, payment.id)}
      >
        <RadioCards name="ground" label="What went wrong" options={GROUND_OPTIONS} />
      </ConfirmAction>
    </div>
  )
}

interface PaymentReversalProps {
  context: Context
  actor: Actor
  payment: Payment
}

/** Where a payment's reversal stands, or the chance to ask for one. */
export async function PaymentReversal({ context, actor, payment }: PaymentReversalProps): Promise<ReactNode> {
  const { latest, opening, canWithdraw } = await describeReversal(context, actor, payment.id)
  if (opening) return <ReversalOffer payment={payment} opening={opening} />
  const telling = latest && tell(latest)
  if (!telling) return null
  return (
    <Alert
      tone={telling.tone}
      title={telling.title}
      actions={
        canWithdraw && (
          <ConfirmAction
            label="Withdraw"
            size="sm"
            title="Withdraw the reversal?"
            description="The payment stands as it was sent."
            confirmLabel="Withdraw reversal"
            success="Reversal withdrawn"
            action={withdrawReversalAction.bind(null, payment.id)}
          />
        )
      }
    >
      {telling.text}
    </Alert>
  )
}
