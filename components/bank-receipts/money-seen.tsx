import type { ReactNode } from 'react'
import { Alert } from '@/components/ui/alert'
import { findMoney } from '@/lib/bank-receipts/find-money'
import type { Context } from '@/lib/context'
import { formatDate } from '@/lib/core/dates'
import { formatCents } from '@/lib/core/money'
import type { PaymentStatus } from '@/lib/core/vocabulary'
import type { Actor } from '@/lib/identity/actor'

interface MoneySeenProps {
  context: Context
  actor: Actor
  payment: { id: string; status: PaymentStatus }
}

/** For remittance that came alone. Any other payment has its own status, and the sighting is on its timeline. */
export async function MoneySeen({ context, actor, payment }: MoneySeenProps): Promise<ReactNode> {
  const money = payment.status === 'advised' && (await findMoney(context, actor, payment.id))
  if (!money) return null
  const what = `${money.movement === 'check' ? 'a check' : 'an ACH credit'} for ${formatCents(money.amountCents)}`
  const date = formatDate(money.date)
  return money.isPaired ? (
    <Alert tone="success" title={`Its money arrived on ${date}`}>
      The seller’s bank reported {what} with this reference. It is applied once, with the lines below.
    </Alert>
  ) : (
    <Alert tone="warning" title="Money came with this reference, but for another amount">
      The seller’s bank reported {what} on {date}. That is a receipt of its own, and the lines below were not
      applied.
    </Alert>
  )
}
