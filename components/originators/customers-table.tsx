import type { ReactNode } from 'react'
import { RowLink, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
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
        {customers.map(({ id, name, standing, originator }) => (
          <Tr key={id}>
            <Td>
              <RowLink href={`/originators/${id}`}>{name}</RowLink>
            </Td>
            <Td>
              <StandingBadge standing={standing} />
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
