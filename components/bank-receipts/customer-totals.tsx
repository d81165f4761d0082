import type { ReactNode } from 'react'
import { Card } from '@/components/ui/card'
import { Money } from '@/components/ui/money'
import { RowLink, Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import type { CustomerTotal } from '@/lib/bank-receipts/list-bank-receipts'
import { countOf } from '@/lib/core/text'

export function CustomerTotals({ totals }: { totals: readonly CustomerTotal[] }): ReactNode {
  if (totals.length === 0) return null
  return (
    <Card flush title="Receipts by customer">
      <Table label="Receipts by customer">
        <TableHead>
          <Th>Customer</Th>
          <Th numeric>Amount</Th>
        </TableHead>
        <tbody>
          {totals.map(({ customer, count, duplicates, amountCents }) => (
            <Tr key={customer?.id ?? ''}>
              <Td className="wrap-anywhere">
                {customer ? (
                  <RowLink href={`/originators/${customer.id}`}>{customer.name}</RowLink>
                ) : (
                  'Nobody: rejected'
                )}
                <Subline>
                  {countOf(count, 'receipt')}
                  {duplicates > 0 && ` · ${duplicates.toLocaleString('en-US')} already counted`}
                </Subline>
              </Td>
              <Td numeric>
                <Money cents={amountCents} className={customer ? 'font-medium' : 'text-muted'} />
              </Td>
            </Tr>
          ))}
        </tbody>
      </Table>
    </Card>
  )
}
