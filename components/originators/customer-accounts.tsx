import type { ReactNode } from 'react'
import { revealAccountAction } from '@/app/(portal)/originators/actions'
import { Badge } from '@/components/ui/badge'
import { Card } from '@/components/ui/card'
import { Instant } from '@/components/ui/date'
import { EmptyState } from '@/components/ui/empty-state'
import { Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import type { CustomerDetail } from '@/lib/originators/get-customer'
import { RevealAccountDialog } from './reveal-account-dialog'

interface CustomerAccountsProps {
  customer: CustomerDetail
  canReveal: boolean
}

export function CustomerAccounts({
  customer: { accounts, originator },
  canReveal,
}: CustomerAccountsProps): ReactNode {
  return (
    <Card flush title="Accounts at your bank" description="As the company entered them.">
      {accounts.length === 0 ? (
        <EmptyState title="None any longer">The company has moved its account to another bank.</EmptyState>
      ) : (
        <Table label="Accounts at your bank">
          <TableHead>
            <Th>Account</Th>
            {canReveal && (
              <Th>
                <span className="sr-only">Actions</span>
              </Th>
            )}
          </TableHead>
          <tbody>
            {accounts.map(({ id, type, lastFour, createdAt }) => (
              <Tr key={id}>
                <Td className="first-letter:uppercase">
                  <span className="mr-2 font-medium">
                    {type}, ending in {lastFour}
                  </span>
                  {originator && createdAt > originator.createdAt && (
                    <Badge tone="warning">Added after acceptance</Badge>
                  )}
                  <Subline>
                    Added <Instant at={createdAt} />
                  </Subline>
                </Td>
                {canReveal && (
                  <Td numeric>
                    <RevealAccountDialog action={revealAccountAction.bind(null, id)} />
                  </Td>
                )}
              </Tr>
            ))}
          </tbody>
        </Table>
      )}
    </Card>
  )
}
