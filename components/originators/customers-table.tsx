import type { ReactNode } from 'react'
import { RowLink, Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import { countOf } from '@/lib/core/text'
import type { Customer } from '@/lib/originators/customers'
import { StandingBadge } from './standing-badge'
import { describeLimit } from './standing-words'

export function CustomersTable({ customers }: { customers: Customer[] }): ReactNode {
  return (
    <Table label="Originators">
      <TableHead>
        <Th>Company</Th>
        <Th>Status</Th>
        <Th from="sm">Company id</Th>
        <Th numeric from="md">
          Limit for one payment
        </Th>
        <Th numeric from="md">
          Limit for one day
        </Th>
      </TableHead>
      <tbody>
        {customers.map(({ id, name, standing, waitingAccountCount, originator }) => (
          <Tr key={id}>
            <Td>
              <RowLink href={`/originators/${id}`}>{name}</RowLink>
            </Td>
            <Td>
              <StandingBadge standing={standing} />
              {originator && waitingAccountCount > 0 && (
                <Subline>{countOf(waitingAccountCount, 'account')} waiting</Subline>
              )}
            </Td>
            <Td from="sm" className="font-mono text-sm">
              {originator?.companyId}
            </Td>
            <Td numeric from="md">
              {originator && describeLimit(originator.paymentLimitCents)}
            </Td>
            <Td numeric from="md">
              {originator && describeLimit(originator.dailyLimitCents)}
            </Td>
          </Tr>
        ))}
      </tbody>
    </Table>
  )
}
