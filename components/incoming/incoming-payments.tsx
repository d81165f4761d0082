import type { ReactNode } from 'react'
import { Day } from '@/components/ui/date'
import { Money } from '@/components/ui/money'
import { PaymentStatusBadge } from '@/components/ui/status-badge'
import { RowLink, Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import type { IncomingPayment } from '@/lib/payments/list-incoming'

export function IncomingPayments({ payments }: { payments: readonly IncomingPayment[] }): ReactNode {
  return (
    <Table label="Incoming payments">
      <TableHead>
        <Th>Customer</Th>
        <Th from="md">Reference</Th>
        <Th from="md">Date</Th>
        <Th from="sm">Status</Th>
        <Th numeric>Amount</Th>
      </TableHead>
      <tbody>
        {payments.map((payment) => {
          const badge = <PaymentStatusBadge status={payment.status} pendingReason={payment.pendingReason} />
          return (
            <Tr key={payment.id}>
              <Td className="wrap-anywhere">
                <RowLink href={`/payments/${payment.id}`}>{payment.customerName}</RowLink>
                <Subline className="md:hidden">
                  {payment.reference} · <Day date={payment.effectiveDate} />
                </Subline>
              </Td>
              <Td from="md" className="text-muted">
                {payment.reference}
              </Td>
              <Td from="md">
                <Day date={payment.effectiveDate} />
              </Td>
              <Td from="sm">{badge}</Td>
              <Td numeric>
                <Money cents={payment.amountCents} className="font-medium" />
                <span className="mt-1 block sm:hidden">{badge}</span>
              </Td>
            </Tr>
          )
        })}
      </tbody>
    </Table>
  )
}
