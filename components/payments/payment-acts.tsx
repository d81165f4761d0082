import { Check, RotateCcw } from 'lucide-react'
import type { ReactNode } from 'react'
import type { FormAction } from '@/components/ui/action-form'
import { ConfirmAction } from '@/components/ui/confirm-action'
import { Field, Input } from '@/components/ui/field'
import { formatDate } from '@/lib/core/dates'
import { LIMITS } from '@/lib/core/limits'
import { formatCents } from '@/lib/core/money'
import type { PaymentAct } from '@/lib/payments/available-acts'
import type { PaymentStory } from '@/lib/payments/describe-payment'

const CLEARINGS = [
  { act: 'approve', label: 'Approve', success: 'Payment approved' },
  { act: 'release', label: 'Release', success: 'Payment released' },
] as const

interface PaymentActsProps {
  payment: PaymentStory
  actions: Record<PaymentAct, FormAction<void>>
}

export function PaymentActs({ payment, actions }: PaymentActsProps): ReactNode {
  const { acts, buyer, seller } = payment
  const summary = `${formatCents(payment.amountCents)} from ${buyer.name} to ${seller.name}`
  return (
    <>
      {acts.includes('cancel') && (
        <ConfirmAction
          label="Cancel payment"
          title="Cancel this payment?"
          description={`${summary} will not be paid. If the seller already has the remittance, it gets a notice.`}
          action={actions.cancel}
          confirmLabel="Cancel payment"
          success="Payment cancelled"
          destructive
        >
          <Field
            name="reason"
            label="Reason"
            hint="The buyer, the seller and the bank can all read this."
            optional
          >
            <Input maxLength={LIMITS.memoChars} autoComplete="off" />
          </Field>
        </ConfirmAction>
      )}
      {CLEARINGS.filter(({ act }) => acts.includes(act)).map(({ act, label, success }) => (
        <ConfirmAction
          key={act}
          variant="primary"
          label={
            <>
              <Check aria-hidden />
              {label}
            </>
          }
          title={`${label} this payment?`}
          description={`${summary} will move on ${formatDate(payment.effectiveDate)}, or on the earliest banking day after that.`}
          action={actions[act]}
          confirmLabel={`${label} payment`}
          success={success}
        />
      ))}
      {acts.includes('payAgain') && (
        <ConfirmAction
          variant="primary"
          label={
            <>
              <RotateCcw aria-hidden />
              Pay again
            </>
          }
          title="Pay this again?"
          description={`This makes a new payment of ${summary}, with the same lines and a new reference, on the earliest date.`}
          action={actions.payAgain}
          confirmLabel="Make the new payment"
        />
      )}
    </>
  )
}
