import type { ReactNode } from 'react'
import { Day } from '@/components/ui/date'
import { hrefWith } from '@/components/ui/href'
import { RowLink, Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import { countOf } from '@/lib/core/text'
import type { IncomingSummary } from '@/lib/payments/summarize-incoming'
import { IncomingAmounts } from './incoming-amounts'

export function IncomingCustomers({ customers }: Pick<IncomingSummary, 'customers'>): ReactNode {
  return (
    <Table label="Incoming by customer">
      <TableHead>
        <Th>Customer</Th>
        <Th numeric>Expected</Th>
      </TableHead>
      <tbody>
        {customers.map((customer) => (
          <Tr key={customer.id} className="align-top">
            <Td className="wrap-anywhere">
              <RowLink href={hrefWith('/incoming', { q: customer.name })}>{customer.name}</RowLink>
              <Subline>
                {countOf(customer.paymentCount, 'payment')}, {customer.paymentCount > 1 && 'the first '}
                on <Day date={customer.nextDate} />
              </Subline>
            </Td>
            <Td numeric>
              <IncomingAmounts total={customer} />
            </Td>
          </Tr>
        ))}
      </tbody>
    </Table>
  )
}
