import type { ReactNode } from 'react'
import { MECHANISMS, type MechanismName } from '@/lib/core/mechanisms'
import type { Side } from '@/lib/core/payment-order'

interface ConsentProps {
  mechanism: MechanismName
  side: Side
  partner: string
}

/** What pressing the button below it means. */
export function Consent({ mechanism, side, partner }: ConsentProps): ReactNode {
  const { direction, originator } = MECHANISMS[mechanism]
  return (
    <p className="text-sm text-muted">
      You accept these terms for your company, and agree to be bound by Nacha’s rules for ACH payments.
      {side !== originator &&
        ` You authorize ${partner} to ${direction} this business account on these terms, until you end the agreement.`}
    </p>
  )
}
