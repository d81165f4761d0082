import { Landmark } from 'lucide-react'
import type { ReactNode } from 'react'
import { EmptyState } from '@/components/ui/empty-state'
import { Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import type { OwnOrganization } from '@/lib/partners/get-organization'

export function AccountsTable({ accounts }: Pick<OwnOrganization, 'accounts'>): ReactNode {
  if (accounts.length === 0) {
    return (
      <EmptyState icon={Landmark} title="No bank account yet">
        An agreement needs one. Ask the operator of this network to add yours.
      </EmptyState>
    )
  }
  return (
    <Table label="Bank accounts">
      <TableHead>
        <Th>Account</Th>
        <Th>Bank</Th>
        <Th from="sm">ACH company id</Th>
      </TableHead>
      <tbody>
        {accounts.map((account) => (
          <Tr key={account.id}>
            <Td className="font-medium">
              {account.label}
              <Subline className="first-letter:uppercase">
                {account.type}, ending in {account.lastFour}
              </Subline>
            </Td>
            <Td>
              {account.bankName ?? 'Not on this network'}
              <Subline>Routing number {account.routingNumber}</Subline>
            </Td>
            <Td from="sm" className="font-mono text-sm">
              {account.companyId ?? <span className="font-sans text-muted">None</span>}
            </Td>
          </Tr>
        ))}
      </tbody>
    </Table>
  )
}
