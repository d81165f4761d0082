import clsx from 'clsx'
import Link from 'next/link'
import type { ReactNode } from 'react'
import { Badge } from '@/components/ui/badge'
import { Day } from '@/components/ui/date'
import { Money } from '@/components/ui/money'
import { Subline, Td, Tr } from '@/components/ui/table'
import { formatCents } from '@/lib/core/money'
import { describeTerms, formatRate } from '@/lib/core/payment-terms'
import type { Payable } from '@/lib/payables/payable'
import { describeSubmitBy } from './payable-words'

interface PayableRowProps {
  payable: Payable
  /** Left out for someone who cannot submit. */
  tick?: { isTicked: boolean; onChange: (isTicked: boolean) => void }
}

function Standing({
  payable: { obstacle, deduction, offers, underWayCents },
}: {
  payable: Payable
}): ReactNode {
  if (obstacle === 'under_way') return <Badge tone="info">{formatCents(underWayCents)} under way</Badge>
  if (deduction === 'disputed') return <Badge tone="danger">Deduction disputed</Badge>
  if (deduction === 'open') return <Badge tone="neutral">Deducted, not yet decided</Badge>
  if (obstacle === 'collected') return <Badge tone="neutral">They collect it</Badge>
  if (obstacle === 'no_agreement') return <Badge tone="warning">No active agreement</Badge>
  return offers.map((offer, index) => (
    <span key={offer.lastDate} className="block text-sm text-muted">
      <span className={clsx('tabular-nums', index === 0 && 'font-medium text-success')}>
        Save {formatCents(offer.discountCents)} ({formatRate(offer.basisPoints)})
      </span>
      : {describeSubmitBy(offer)}
    </span>
  ))
}

function Due({ payable: { openCents, dueDate, isOverdue } }: { payable: Payable }): ReactNode {
  if (openCents < 0) return <span className="text-muted">Credit memo</span>
  return (
    <span className={clsx(isOverdue && 'font-medium text-danger')}>
      <span className={clsx(!isOverdue && 'sm:hidden')}>{isOverdue ? 'Overdue since ' : 'Due '}</span>
      <Day date={dueDate} />
    </span>
  )
}

export function PayableRow({ payable, tick }: PayableRowProps): ReactNode {
  const { id, number, purchaseOrder, invoiceDate, amountCents, openCents, terms, obstacle } = payable
  return (
    <Tr className="has-checked:bg-accent-soft">
      {tick && (
        <Td className="w-0 pr-0!">
          {/* The label stretches over the row, so that a click anywhere ticks it. */}
          <label className={clsx('flex', !obstacle && 'cursor-pointer after:absolute after:inset-0')}>
            <input
              type="checkbox"
              aria-label={`Tick ${number}`}
              className="relative z-1 size-4 scroll-my-28 accent-accent"
              disabled={Boolean(obstacle)}
              checked={tick.isTicked}
              onChange={({ target }) => tick.onChange(target.checked)}
            />
          </label>
        </Td>
      )}
      <Td className="wrap-anywhere">
        <Link href={`/invoices/${id}`} prefetch={false} className="relative font-medium hover:underline">
          {number}
        </Link>
        <Subline className="max-sm:hidden">
          <Day date={invoiceDate} />
          {purchaseOrder && ` · ${purchaseOrder}`}
        </Subline>
        <Subline className="sm:hidden">
          <Due payable={payable} />
        </Subline>
        <div className="lg:hidden">
          <Standing payable={payable} />
        </div>
      </Td>
      <Td from="sm">
        <Due payable={payable} />
        {terms && openCents > 0 && <Subline>{describeTerms(terms)}</Subline>}
      </Td>
      <Td from="lg">
        <Standing payable={payable} />
      </Td>
      <Td numeric>
        <Money cents={openCents} className="font-medium" />
        {openCents !== amountCents && <Subline>of {formatCents(amountCents)}</Subline>}
      </Td>
    </Tr>
  )
}
