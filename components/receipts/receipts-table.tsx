import type { ReactNode } from 'react'
import { Badge } from '@/components/ui/badge'
import { Money } from '@/components/ui/money'
import { PaymentStatusBadge } from '@/components/ui/status-badge'
import { RowLink, Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import { countOf } from '@/lib/core/text'
import type { Receipt } from '@/lib/receipts/list-receipts'

function Standing({ status }: Pick<Receipt, 'status'>): ReactNode {
  if (status !== 'check' && status !== 'credit') return <PaymentStatusBadge status={status} />
  return <Badge tone="success">{status === 'check' ? 'Lockbox check' : 'Incoming ACH'}</Badge>
}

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
        {receipts.map(({ id, itemId, customerName, reference, lineCount, status, amountCents }) => (
          <Tr key={id}>
            <Td className="wrap-anywhere">
              <RowLink href={itemId ? `/mailbox/${itemId}` : `/payments/${id}`}>{customerName}</RowLink>
              <Subline>
                {reference} · {lineCount === 0 ? 'on account' : countOf(lineCount, 'line')}
              </Subline>
            </Td>
            <Td from="sm">
              <Standing status={status} />
            </Td>
            <Td numeric>
              <Money cents={amountCents} className="font-medium" />
              <span className="mt-1 block sm:hidden">
                <Standing status={status} />
              </span>
            </Td>
          </Tr>
        ))}
      </tbody>
    </Table>
  )
}
