import type { ReactNode } from 'react'
import { Badge } from '@/components/ui/badge'
import type { Invoice } from '@/lib/invoices/invoice-view'

export function InvoiceStatusBadge({ invoice }: { invoice: Invoice }): ReactNode {
  const { status, amountCents, openCents, underWayCents, isOverdue } = invoice
  if (status === 'cancelled') return <Badge tone="neutral">Cancelled</Badge>
  if (status === 'paid') return <Badge tone="success">{amountCents < 0 ? 'Credit used' : 'Paid'}</Badge>
  if (underWayCents !== 0) return <Badge tone="info">Payment under way</Badge>
  if (amountCents < 0) return <Badge tone="neutral">Open credit</Badge>
  if (openCents < amountCents)
    return (
      <Badge tone={isOverdue ? 'danger' : 'warning'}>
        {isOverdue ? 'Partly paid, overdue' : 'Partly paid'}
      </Badge>
    )
  return isOverdue ? <Badge tone="danger">Overdue</Badge> : <Badge tone="neutral">Open</Badge>
}
