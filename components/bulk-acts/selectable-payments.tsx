import type { ReactNode } from 'react'
import { PaymentsTable } from '@/components/payments/payments-table'
import { can, type Actor } from '@/lib/identity/actor'
import { PERMISSION_FOR } from '@/lib/payments/available-acts'
import type { BulkAct } from '@/lib/payments/bulk-act'
import type { PaymentFilter } from '@/lib/payments/payment-filter'
import type { Payment } from '@/lib/payments/payment-view'
import { Selection } from './selection'

/** A row does not say whose its holds are, so this errs on the side of offering. */
function likelyActs({ status, pendingReason, role, startedBy }: Payment): BulkAct[] {
  if (pendingReason === 'approval' || pendingReason === 'review') return ['approve', 'cancel']
  if (pendingReason === 'release' && role === 'seller') return ['release', 'cancel']
  const isOpen = status === 'pending' || status === 'scheduled'
  return isOpen && (role === 'buyer' || role === startedBy) ? ['cancel'] : []
}

interface SelectablePaymentsProps {
  label: string
  actor: Actor
  payments: readonly Payment[]
  /** The list's filter, if it has other pages. */
  filter?: PaymentFilter
}

/** A list of payments in which those that the actor might act on can be ticked. */
export function SelectablePayments({ label, actor, payments, filter }: SelectablePaymentsProps): ReactNode {
  const permitted = (acts: BulkAct[]): BulkAct[] => acts.filter((act) => can(actor, PERMISSION_FOR[act]))
  const rows = payments
    .map((payment) => ({
      id: payment.id,
      amountCents: payment.amountCents,
      acts: permitted(likelyActs(payment)),
    }))
    .filter(({ acts }) => acts.length > 0)
  if (rows.length === 0) return <PaymentsTable label={label} payments={payments} />

  const sells = payments.some(({ role }) => role === 'seller')
  const acts = permitted(sells ? ['approve', 'release', 'cancel'] : ['approve', 'cancel'])
  return (
    // The key drops the ticks when the filter changes, or "all" would come to mean other payments.
    <Selection key={JSON.stringify(filter)} rows={rows} beyond={filter && { filter, acts }}>
      <PaymentsTable selectable label={label} payments={payments} />
    </Selection>
  )
}
