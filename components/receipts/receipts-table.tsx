import type { ReactNode } from 'react'
import { Money } from '@/components/ui/money'
import { PaymentStatusBadge } from '@/components/ui/status-badge'
import { RowLink, Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import { countOf } from '@/lib/core/text'
import type { Receipt } from '@/lib/receipts/list-receipts'

export function ReceiptsTable({
  label,
  receipts,
}: {
  label: string
  receipts: readonly Receipt[]
}): ReactNode {
  return (
    <Table label={label}>
      <TableHead>
        <Th>Customer</Th>
        <Th from="sm" className="w-40">
          Status
        </Th>
        <Th numeric className="sm:w-40">
          Amount
        </Th>
      </TableHead>
      <tbody>
        {receipts.map(({ paymentId, customerName, reference, lineCount, status, amountCents }) => (
          <Tr key={paymentId}>
            <Td className="wrap-anywhere">
              <RowLink href={`/payments/${paymentId}`}>{customerName}</RowLink>
              <Subline>
                {reference} · {lineCount === 0 ? 'on account' : countOf(lineCount, 'line')}
              </Subline>
            </Td>
            <Td from="sm">
              <PaymentStatusBadge status={status} />
            </Td>
            <Td numeric>
              <Money cents={amountCents} className="font-medium" />
              <span className="mt-1 block sm:hidden">
                <PaymentStatusBadge status={status} />
              </span>
            </Td>
          </Tr>
        ))}
      </tbody>
    </Table>
  )
}
