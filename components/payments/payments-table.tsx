import clsx from 'clsx'
import { ArrowDownLeft, ArrowUpRight, Landmark } from 'lucide-react'
import type { ReactNode } from 'react'
import { Tick } from '@/components/bulk-acts/ticks'
import { Day } from '@/components/ui/date'
import { Money } from '@/components/ui/money'
import { PaymentStatusBadge } from '@/components/ui/status-badge'
import { RowLink, Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import { MECHANISMS } from '@/lib/core/mechanisms'
import type { Payment } from '@/lib/payments/payment-view'

const DIRECTIONS = {
  buyer: { icon: ArrowUpRight, word: 'To', colour: 'bg-sunken text-muted' },
  seller: { icon: ArrowDownLeft, word: 'From', colour: 'bg-success-soft text-success' },
  bank: { icon: Landmark, word: 'From', colour: 'bg-sunken text-muted' },
}

interface PaymentsTableProps {
  label: string
  payments: readonly Payment[]
  /** Keeps to the two columns of a phone, for a narrow card. */
  compact?: boolean
  /** Adds a column of boxes. The table must be inside a `Selection`. */
  selectable?: boolean
}

export function PaymentsTable({ label, payments, compact, selectable }: PaymentsTableProps): ReactNode {
  return (
    <Table label={label}>
      <TableHead>
        {selectable && (
          <Th className="w-0">
            <Tick label="Select all on this page" />
          </Th>
        )}
        <Th>{payments[0]?.role === 'bank' ? 'Buyer and seller' : 'Partner'}</Th>
        {!compact && (
          <>
            <Th from="md">Reference</Th>
            <Th from="xl">Mechanism</Th>
            <Th from="md">Pay date</Th>
            <Th from="md">Status</Th>
          </>
        )}
        <Th numeric>Amount</Th>
      </TableHead>
      <tbody>
        {payments.map((payment) => (
          <PaymentRow key={payment.id} payment={payment} compact={compact} selectable={selectable} />
        ))}
      </tbody>
    </Table>
  )
}

function PaymentRow({
  payment,
  compact,
  selectable,
}: {
  payment: Payment
  compact?: boolean
  selectable?: boolean
}): ReactNode {
  const { role, reference, buyer, seller } = payment
  const { icon: Icon, word, colour } = DIRECTIONS[role]
  const folded = compact ? undefined : 'md:hidden'
  const badge = <PaymentStatusBadge status={payment.status} pendingReason={payment.pendingReason} />
  return (
    <Tr>
      {selectable && (
        <Td>
          <Tick id={payment.id} label={`Select ${reference}`} />
        </Td>
      )}
      <Td className="max-sm:pr-0">
        <div className="flex items-center gap-3">
          <span
            className={`grid size-7 shrink-0 place-items-center rounded-full max-sm:hidden ${colour}`}
            aria-hidden
          >
            <Icon className="size-3.5" />
          </span>
          <div className="min-w-0 wrap-anywhere">
            <RowLink href={`/payments/${payment.id}`}>
              <span className="font-normal text-muted sm:sr-only">{word} </span>
              {role === 'buyer' ? seller.name : buyer.name}
              <span className="sr-only">, {reference}</span>
            </RowLink>
            {role === 'bank' && <Subline>to {seller.name}</Subline>}
            <Subline className={clsx('space-x-1', folded)}>
              <Day date={payment.effectiveDate} /> <span className="inline-block text-xs">{reference}</span>
            </Subline>
          </div>
        </div>
      </Td>
      {!compact && (
        <>
          <Td from="md" className="font-mono text-xs text-muted">
            {reference}
          </Td>
          <Td from="xl" className="text-muted">
            {MECHANISMS[payment.mechanism].label}
          </Td>
          <Td from="md" className="text-muted tabular-nums">
            <Day date={payment.effectiveDate} />
          </Td>
          <Td from="md">{badge}</Td>
        </>
      )}
      <Td numeric className="max-sm:pl-1">
        <Money
          cents={payment.amountCents}
          className={payment.status === 'cancelled' ? 'text-muted line-through' : 'font-medium'}
        />
        <div className={folded}>{badge}</div>
      </Td>
    </Tr>
  )
}
